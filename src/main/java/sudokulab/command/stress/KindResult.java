package sudokulab.command.stress;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How a solver did on one kind of puzzle.
 *
 * @param smallest its smallest failure, if it had any
 * @param stop why the kind's remaining rounds were left out, or "" if they were not
 */
public record KindResult(
    PuzzleKind kind, long tried, long failed, @Nullable Counterexample smallest, String stop) {
  /** A wrong answer says more than a time-out. */
  private static final Comparator<Failure> SIMPLEST_FIRST =
      Comparator.comparing(Failure::isTimeOut)
          .thenComparing(failure -> failure.puzzle().givens().filledCount());

  KindResult(PuzzleKind kind) {
    this(kind, 0, 0, null, "");
  }

  KindResult plusPass() {
    return new KindResult(kind, tried + 1, failed, smallest, stop);
  }

  KindResult plus(Counterexample next) {
    boolean simpler =
        smallest == null || SIMPLEST_FIRST.compare(next.failure(), smallest.failure()) < 0;
    return new KindResult(kind, tried + 1, failed + 1, simpler ? next : smallest, stop);
  }

  KindResult with(Counterexample shrunk) {
    return new KindResult(kind, tried, failed, shrunk, stop);
  }

  KindResult stopped(String reason) {
    return new KindResult(kind, tried, failed, smallest, stop.isEmpty() ? reason : stop);
  }
}
