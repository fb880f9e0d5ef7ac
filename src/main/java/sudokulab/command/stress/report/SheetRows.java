package sudokulab.command.stress.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.command.stress.Counterexample;
import sudokulab.command.stress.KindResult;
import sudokulab.command.stress.StressResult;
import sudokulab.io.read.Puzzles;
import sudokulab.io.write.RowWriter;

/** The results as CSV or JSON, with a row for each solver and kind. */
final class SheetRows {
  private record Mark(StressResult result, KindResult kind) {
    @Nullable String ofFault(Function<Counterexample, String> part) {
      return Optional.ofNullable(kind.smallest()).map(part).orElse(null);
    }

    /** No failures among no puzzles must not read as a pass. */
    String verdict() {
      if (kind.failed() > 0) {
        return "failed";
      }
      return kind.tried() > 0 && result.finished() ? "passed" : "untested";
    }

    String message() {
      Counterexample smallest = kind.smallest();
      if (smallest != null) {
        return Summaries.oneLine(Evidence.reason(smallest.failure()));
      }
      return result.tried() > 0 && result.finished() ? kind.stop() : Summaries.of(result);
    }

    @Nullable String protocol() {
      return result.solver().program().flatMap(OutOfProcess::protocol).orElse(null);
    }
  }

  private SheetRows() {}

  static String text(List<StressResult> results, Reproduction reproduction, boolean csv) {
    RowWriter<Mark> writer =
        (csv ? RowWriter.<Mark>csv() : RowWriter.<Mark>json())
            .column("solver", mark -> mark.result.solver().name())
            .column("kind", mark -> mark.kind.kind())
            .column("tried", mark -> mark.kind.tried())
            .column("failed", mark -> mark.kind.failed())
            .column("puzzle", mark -> mark.ofFault(each -> Puzzles.toText(each.failure().puzzle())))
            .column("result", Mark::verdict)
            .column("message", Mark::message)
            .column("protocol", Mark::protocol)
            .column("command", mark -> mark.ofFault(each -> reproduction.of(mark.result, each)))
            .column("definition", mark -> mark.result.solver().unlabelled());
    return results.stream()
        .flatMap(result -> result.kinds().stream().map(kind -> writer.row(new Mark(result, kind))))
        .collect(Collectors.joining(writer.separator(), writer.header(), writer.footer(Map.of())));
  }
}
