package sudokulab.cli.options;

/** The exit codes, from the weakest claim on the result to the strongest. */
public enum Exit {
  OK(0),
  /** A puzzle got no answer, or a backend failed. */
  NO_ANSWER(3),
  /** Bad usage, or input that could not be read. */
  BAD_INPUT(2),
  /** A disagreement, a fault, a wrong answer or a puzzle that is not unique. */
  WRONG(1),
  /** What a shell reports for a program that wrote to a closed pipe. */
  CLOSED_PIPE(141),
  INTERRUPTED(130);

  private final int code;

  Exit(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }

  /** Returns the code that wins among those that apply. */
  public static Exit of(boolean wrong, boolean badInput, boolean noAnswer) {
    if (wrong) {
      return WRONG;
    }
    if (badInput) {
      return BAD_INPUT;
    }
    return noAnswer ? NO_ANSWER : OK;
  }
}
