package sudokulab.generate;

import java.util.Locale;

/** The rules that can be asked for on top of the classic ones. */
public enum Variant {
  DIAGONAL,
  WINDOKU,
  JIGSAW,
  KILLER;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
