package sudokulab.command.stress.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import sudokulab.command.stress.Counterexample;
import sudokulab.command.stress.KindResult;
import sudokulab.command.stress.StressResult;
import sudokulab.io.Paragraph;
import sudokulab.io.report.Block;
import sudokulab.io.report.Cell;
import sudokulab.io.report.Document;
import sudokulab.io.report.Format;
import sudokulab.io.report.Report;
import sudokulab.io.report.Table;
import sudokulab.io.report.TextTable;

/** The report on several solvers: a row for each solver, and a column for each kind of puzzle. */
public record MarkSheet(List<StressResult> results, Reproduction reproduction) implements Report {
  /** As wide as "25/25". */
  private static final int SHORTEST_TITLE = 5;

  private static final int LONGEST_TITLE = 11;
  private static final int UNCUT = Integer.MAX_VALUE;

  @Override
  public String data(Format format) {
    return format == Format.JUNIT
        ? JunitXml.text(results, reproduction)
        : SheetRows.text(results, reproduction, format == Format.CSV);
  }

  @Override
  public Document document(Format format) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(format == Format.TABLE ? fitted() : table(UNCUT, UNCUT));
    List<String> notes = new ArrayList<>(Summaries.notes(results));
    if (format == Format.TABLE) {
      blocks.add(untested());
      notes.add("--only NAME shows one solver in full, and --format html shows everyone.");
    }
    blocks.add(new Block.Notes(notes));
    Summaries.advice(results).map(Block.Text::of).ifPresent(blocks::add);
    if (format != Format.TABLE) {
      IntStream.range(0, results.size()).forEach(solver -> section(solver).ifPresent(blocks::add));
    }
    Document.Status status =
        Document.Status.of(
            results.stream().anyMatch(each -> each.failed() > 0),
            results.stream().anyMatch(each -> each.tried() == 0 || !each.finished()));
    return new Document(Summaries.ofClass(results), "", status, blocks);
  }

  /** Returns a line for each solver that could not be tested, with the reason. */
  private Block untested() {
    return new Block.Text(
        "",
        results.stream()
            .filter(each -> each.finished() && each.tried() == 0)
            .flatMap(
                each ->
                    Paragraph.wrap("", Summaries.name(each) + " " + Summaries.of(each), 2).lines())
            .toList());
  }

  /** Returns what there is to say about a solver that did not simply pass. */
  private Optional<Block> section(int solver) {
    StressResult result = results.get(solver);
    List<Block> blocks = new ArrayList<>();
    if (!Summaries.details(result).isEmpty()) {
      blocks.add(new Block.Text("", Summaries.details(result)));
    }
    for (int kind = 0; kind < result.kinds().size(); kind++) {
      Counterexample example = result.kinds().get(kind).smallest();
      if (example != null) {
        Block.Text reason = Block.Text.of(Evidence.reason(example.failure()));
        List<Block> evidence = new ArrayList<>(List.of(new Block.Text("", reason.lines())));
        evidence.addAll(Evidence.of(example, reproduction.of(result, example)));
        String title = example.original().kind() + ": " + reason.paragraph();
        blocks.add(
            new Block.Section(title, Block.Section.Layout.FOLDED, anchor(solver, kind), evidence));
      }
    }
    return result.failed() == 0 && result.tried() > 0 && result.finished()
        ? Optional.empty()
        : Optional.of(
            new Block.Section(Summaries.name(result) + " " + Summaries.of(result), blocks));
  }

  private String anchor(int solver, int kind) {
    return "fault-" + (solver * results.get(0).kinds().size() + kind + 1);
  }

  /** Cuts the kinds' titles and then the names, until each solver needs only one line. */
  private Table fitted() {
    int names = Paragraph.WIDTH;
    int titles = LONGEST_TITLE;
    while (TextTable.of(table(names, titles)).lines().count() > results.size() + 1
        && names > LONGEST_TITLE) {
      names -= titles == SHORTEST_TITLE ? 1 : 0;
      titles = Math.max(SHORTEST_TITLE, titles - 1);
    }
    return table(names, titles);
  }

  private Table table(int names, int titles) {
    List<String> header = new ArrayList<>(List.of("solver"));
    for (KindResult kind : results.get(0).kinds()) {
      String title = kind.kind().toString();
      header.add(title.substring(0, Math.min(titles, title.length())));
    }
    List<List<Cell>> rows = new ArrayList<>();
    for (StressResult result : results) {
      List<Cell> row = new ArrayList<>(List.of(Cell.text(fit(Summaries.name(result), names))));
      for (KindResult kind : result.kinds()) {
        Cell cell = Cell.text(Summaries.cell(kind));
        row.add(
            kind.smallest() == null ? cell : cell.linkedTo(anchor(rows.size(), row.size() - 1)));
      }
      rows.add(row);
    }
    return new Table(1, header, rows);
  }

  /** A long name loses its middle, since either end may be what tells two apart. */
  private static String fit(String name, int width) {
    int end = width / 4;
    return name.length() <= width
        ? name
        : name.substring(0, width - end - 1) + "~" + name.substring(name.length() - end);
  }
}
