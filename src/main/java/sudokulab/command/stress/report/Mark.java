package sudokulab.command.stress.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.command.stress.Counterexample;
import sudokulab.command.stress.KindResult;
import sudokulab.command.stress.StressResult;

/** One solver's result on one kind of puzzle: a row of CSV or JSON, or a test case of JUnit. */
record Mark(StressResult result, KindResult kind) {
  static List<Mark> of(StressResult result) {
    return result.kinds().stream().map(kind -> new Mark(result, kind)).toList();
  }

  @Nullable String ofFault(Function<Counterexample, String> part) {
    return Optional.ofNullable(kind.smallest()).map(part).orElse(null);
  }

  /** No failures among no puzzles must not read as a pass. */
  boolean isUntested() {
    return kind.failed() == 0 && (kind.tried() == 0 || !result.finished());
  }

  String verdict() {
    return kind.failed() > 0 ? "failed" : isUntested() ? "untested" : "passed";
  }

  String message() {
    Counterexample smallest = kind.smallest();
    if (smallest != null) {
      return Summaries.oneLine(Evidence.reason(smallest.failure()));
    }
    return result.tried() > 0 && result.finished()
        ? kind.stop()
        : Summaries.oneLine(
            Summaries.of(result) + "\n" + String.join("\n", Summaries.details(result)));
  }

  @Nullable String protocol() {
    return result.solver().program().flatMap(OutOfProcess::protocol).orElse(null);
  }
}
