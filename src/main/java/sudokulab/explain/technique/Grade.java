package sudokulab.explain.technique;

import java.util.Locale;

/** How hard a puzzle is for a person, going by the hardest step that it needs. */
public enum Grade {
  EASY,
  MEDIUM,
  HARD,
  EXPERT,
  /** The techniques run out, and a guess is needed. */
  EXTREME;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
