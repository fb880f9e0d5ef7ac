package sudokulab.command.stress;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;

/** The kinds of puzzle that a stress run keeps apart, with the simplest first. */
public enum PuzzleKind {
  NEARLY_FULL,
  FULL,
  UNIQUE,
  AMBIGUOUS,
  SPARSE,
  UNSOLVABLE,
  HARD,
  CLASHING,
  /** The user's own puzzles, which take the place of the seeded ones. */
  FILE;

  /** Returns the kinds that are made from a seed. */
  public static Set<PuzzleKind> seeded() {
    return EnumSet.complementOf(EnumSet.of(FILE));
  }

  /** Returns whether an assignment that promises one solution for each puzzle rules it out. */
  public boolean isOutsideUsualAssignment() {
    return this == AMBIGUOUS || this == SPARSE || this == UNSOLVABLE || this == CLASHING;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
