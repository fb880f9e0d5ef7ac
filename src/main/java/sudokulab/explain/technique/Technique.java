package sudokulab.explain.technique;

import java.util.Locale;
import java.util.Optional;

/** The techniques, simplest first, each with the grade of a puzzle that needs it. */
public enum Technique {
  NAKED_SINGLE("Naked single", Grade.EASY),
  HIDDEN_SINGLE("Hidden single", Grade.EASY),
  LOCKED_CANDIDATES("Locked candidates", Grade.MEDIUM),
  NAKED_PAIR("Naked pair", Grade.MEDIUM),
  HIDDEN_PAIR("Hidden pair", Grade.MEDIUM),
  NAKED_TRIPLE("Naked triple", Grade.MEDIUM),
  HIDDEN_TRIPLE("Hidden triple", Grade.MEDIUM),
  X_WING("X-Wing", Grade.HARD),
  SWORDFISH("Swordfish", Grade.HARD),
  XY_WING("XY-Wing", Grade.HARD),
  X_CHAIN("X-Chain", Grade.EXPERT),
  XY_CHAIN("XY-Chain", Grade.EXPERT);

  private final String title;
  private final Grade grade;

  Technique(String title, Grade grade) {
    this.title = title;
    this.grade = grade;
  }

  /** Returns a use of this technique that makes progress, if there is one. */
  public Optional<Deduction> find(Position position) {
    return switch (this) {
      case NAKED_SINGLE -> NakedSingle.find(position);
      case HIDDEN_SINGLE -> HiddenSingle.find(position);
      case LOCKED_CANDIDATES -> LockedCandidates.find(position);
      case NAKED_PAIR -> NakedSubset.find(position, 2);
      case HIDDEN_PAIR -> HiddenSubset.find(position, 2);
      case NAKED_TRIPLE -> NakedSubset.find(position, 3);
      case HIDDEN_TRIPLE -> HiddenSubset.find(position, 3);
      case X_WING -> Fish.find(position, 2);
      case SWORDFISH -> Fish.find(position, 3);
      case XY_WING -> XyWing.find(position);
      case X_CHAIN -> XChain.find(position);
      case XY_CHAIN -> XyChain.find(position);
    };
  }

  public String title() {
    return title;
  }

  /** Returns the name in machine-readable output, such as {@code x-wing}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Grade grade() {
    return grade;
  }
}
