package sudokulab.command.stress.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sudokulab.backend.spi.OutOfProcess;
import sudokulab.command.stress.Counterexample;
import sudokulab.command.stress.KindResult;
import sudokulab.command.stress.StressResult;
import sudokulab.command.stress.report.Evidence.CaptionedGrid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Symbols;
import sudokulab.io.html.Boards;
import sudokulab.io.html.Page;

/** The results as a page: the mark sheet, whose failures link to their evidence below. */
public final class SheetPage {

  private final Reproduction reproduction;
  private final Boards boards = new Boards();
  private int anchors;

  private SheetPage(Reproduction reproduction) {
    this.reproduction = reproduction;
  }

  public static String text(List<StressResult> results, Reproduction reproduction) {
    SheetPage page = new SheetPage(reproduction);
    boolean failed = results.stream().anyMatch(result -> result.failed() > 0);
    boolean open = results.stream().anyMatch(result -> result.tried() == 0 || !result.finished());
    Map<String, Object> text =
        Map.of(
            "headline", Summaries.ofClass(results),
            "mood", failed ? "wrong" : open ? "open" : "right",
            "kinds", results.get(0).kinds().stream().map(KindResult::kind).toList(),
            "solvers", results.stream().map(page::solver).toList(),
            "notes", Summaries.notes(results));
    return new Page(SheetPage.class, "sheet.html", Page.REPORT_STYLE, "sheet.css")
        .fill(text, page.boards.data());
  }

  private Map<String, Object> solver(StressResult result) {
    List<Map<String, Object>> cells = new ArrayList<>();
    List<Map<String, Object>> faults = new ArrayList<>();
    for (KindResult kind : result.kinds()) {
      Counterexample smallest = kind.smallest();
      anchors++;
      cells.add(
          Map.of("text", Summaries.cell(kind), "failed", smallest != null, "anchor", anchors));
      if (smallest != null) {
        faults.add(fault(result, smallest));
      }
    }
    List<String> note =
        result
            .solver()
            .program()
            .filter(OutOfProcess::speaksNoProtocol)
            .flatMap(OutOfProcess::note)
            .stream()
            .toList();
    return Map.of(
        "name",
        Summaries.name(result),
        "summary",
        Summaries.of(result),
        "hasDetail",
        !faults.isEmpty() || result.tried() == 0 || !result.finished(),
        "note",
        note,
        "cells",
        cells,
        "faults",
        faults);
  }

  private Map<String, Object> fault(StressResult result, Counterexample example) {
    Puzzle puzzle = example.failure().puzzle();
    Symbols symbols = Symbols.standard(puzzle.size());
    List<Map<String, Object>> figures = new ArrayList<>();
    for (CaptionedGrid shown : Evidence.grids(example.failure())) {
      int picture = boards.picture(puzzle, shown.grid(), symbols, shown.marked());
      figures.add(Map.of("caption", shown.caption(), "picture", picture));
    }
    return Map.of(
        "anchor", anchors,
        "kind", example.original().kind(),
        "reason", Evidence.reason(example.failure()),
        "history", Evidence.history(example),
        "figures", figures,
        "command", reproduction.of(result, example));
  }
}
