package sudokulab.run;

import java.util.Locale;

/** How the backends' claims about one puzzle stand together. */
public enum Agreement {
  /** No backend is wrong, and at least two decided the puzzle (or its givens clash). */
  CONFIRMED,
  /** No backend is wrong, but fewer than two decided the puzzle. */
  UNCONFIRMED,
  /** A backend is wrong. */
  DISAGREED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
