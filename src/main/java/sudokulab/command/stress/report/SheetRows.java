package sudokulab.command.stress.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sudokulab.command.stress.StressResult;
import sudokulab.io.read.Puzzles;
import sudokulab.io.write.RowWriter;

/** The results as CSV or JSON, with a row for each solver and kind. */
final class SheetRows {
  private SheetRows() {}

  static String text(List<StressResult> results, Reproduction reproduction, boolean csv) {
    RowWriter<Mark> writer =
        (csv ? RowWriter.<Mark>csv() : RowWriter.<Mark>json())
            .column("solver", mark -> mark.result().solver().name())
            .column("kind", mark -> mark.kind().kind())
            .column("tried", mark -> mark.kind().tried())
            .column("failed", mark -> mark.kind().failed())
            .column("puzzle", mark -> mark.ofFault(each -> Puzzles.toText(each.failure().puzzle())))
            .column("result", Mark::verdict)
            .column("message", Mark::message)
            .column("protocol", Mark::protocol)
            .column("command", mark -> mark.ofFault(each -> reproduction.of(mark.result(), each)))
            .column("definition", mark -> mark.result().solver().unlabelled());
    return results.stream()
        .flatMap(result -> Mark.of(result).stream().map(writer::row))
        .collect(Collectors.joining(writer.separator(), writer.header(), writer.footer(Map.of())));
  }
}
