package sudokulab.solver;

import java.time.Duration;
import java.util.List;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;
import sudokulab.grid.Violation;

/**
 * What a backend claims about a puzzle. The factories derive the verdict from the count and the
 * ending, so a search that was cut short can never read as {@code none} or {@code unique}.
 */
public final class Result {
  private final Verdict verdict;
  private final Ending ending;
  private final long count;
  private final List<Grid> solutions;
  private final Effort effort;
  private final String message;
  private final Duration startUp;
  private final Effort ownEffort;

  private Result(
      Verdict verdict,
      Ending ending,
      long count,
      List<Grid> solutions,
      Effort effort,
      String message) {
    this(verdict, ending, count, solutions, effort, message, Duration.ZERO, Effort.NONE);
  }

  private Result(
      Verdict verdict,
      Ending ending,
      long count,
      List<Grid> solutions,
      Effort effort,
      String message,
      Duration startUp,
      Effort ownEffort) {
    this.ownEffort = ownEffort;
    this.startUp = startUp;
    this.verdict = verdict;
    this.ending = ending;
    this.count = count;
    this.solutions = List.copyOf(solutions);
    this.effort = effort;
    this.message = message;
  }

  /** Returns the result of a search that found {@code count} solutions and kept the first ones. */
  public static Result of(Ending ending, long count, List<Grid> solutions, Effort effort) {
    if (count < solutions.size() || (count > 0 && solutions.isEmpty())) {
      throw new IllegalArgumentException(
          "a count of " + count + " does not fit " + solutions.size() + " solutions kept");
    }
    return new Result(verdictOf(ending, count), ending, count, solutions, effort, "");
  }

  /** Returns the result for givens that clash. */
  public static Result invalid(Violation clash) {
    return new Result(
        Verdict.INVALID, Ending.EXHAUSTED, 0, List.of(), Effort.NONE, clash.message());
  }

  /** Returns the result for a puzzle whose size or rules the backend does not handle. */
  public static Result unsupported(String reason) {
    return new Result(Verdict.UNSUPPORTED, Ending.ABANDONED, 0, List.of(), Effort.NONE, reason);
  }

  /** Returns {@link #unsupported}, with a reason that names the rules and who supports them. */
  public static Result unsupportedRules(Rules rules) {
    return unsupported(
        "this backend cannot solve " + rules + " puzzles; use mrv, choco, cpsat or sat");
  }

  /** Returns the result of a backend that failed. */
  public static Result error(String cause) {
    return new Result(Verdict.ERROR, Ending.ABANDONED, 0, List.of(), Effort.NONE, cause);
  }

  /** Returns the result of a backend that threw. */
  public static Result error(Throwable cause) {
    if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return error(
          "out of memory: Java may use only %s MB; allow more with its option -Xmx, as in SUDOKU_JAVA_OPTS=-Xmx%sg"
              .formatted(megabytes, 1 + megabytes / 256));
    }
    return error(cause.getCause() == null ? cause.toString() : cause + ": " + cause.getCause());
  }

  /** Returns this result with a remark for people, such as why the search was stopped. */
  public Result withMessage(String newMessage) {
    return new Result(verdict, ending, count, solutions, effort, newMessage, startUp, ownEffort);
  }

  /** Returns this result with another {@link #startUp}. */
  public Result withStartUp(Duration newStartUp) {
    return new Result(verdict, ending, count, solutions, effort, message, newStartUp, ownEffort);
  }

  /** Returns this result with another {@link #ownEffort}. */
  public Result withOwnEffort(Effort claimed) {
    return new Result(verdict, ending, count, solutions, effort, message, startUp, claimed);
  }

  private static Verdict verdictOf(Ending ending, long count) {
    if (count > 1) {
      return Verdict.MULTIPLE;
    }
    if (ending == Ending.EXHAUSTED) {
      return count == 1 ? Verdict.UNIQUE : Verdict.NONE;
    }
    return ending == Ending.ENOUGH && count == 1 ? Verdict.SOLVED : Verdict.UNDECIDED;
  }

  /** Returns the conclusion. */
  public Verdict verdict() {
    return verdict;
  }

  /** Returns why the search ended. */
  public Ending ending() {
    return ending;
  }

  /** Returns whether every possibility was tried, which makes the count exact. */
  public boolean exhausted() {
    return ending == Ending.EXHAUSTED;
  }

  /** Returns the number of solutions found. */
  public long count() {
    return count;
  }

  /** Returns the first solutions found, up to {@link Limits#kept}. */
  public List<Grid> solutions() {
    return solutions;
  }

  /** Returns what the solve cost. */
  public Effort effort() {
    return effort;
  }

  /**
   * Returns the time that an outside solver took besides its {@link #effort}, to start and to read
   * this puzzle. It is zero unless the solver reports its own times.
   */
  public Duration startUp() {
    return startUp;
  }

  /**
   * Returns the time and the nodes that an outside program claims for itself. Nothing checks them,
   * and a figure that it does not report is 0.
   */
  public Effort ownEffort() {
    return ownEffort;
  }

  /** Returns the reason for {@code invalid}, {@code unsupported} or {@code error}, or a remark. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return verdict + (message.isEmpty() ? " " + solutions : ": " + message);
  }
}
