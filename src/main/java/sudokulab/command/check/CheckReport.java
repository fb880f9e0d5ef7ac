package sudokulab.command.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sudokulab.grid.Grid;
import sudokulab.io.Figures;
import sudokulab.io.report.Block;
import sudokulab.io.report.Document;
import sudokulab.io.report.Format;
import sudokulab.io.report.Report;

/** The report of {@code check}: the summary, and the first records with something wrong. */
final class CheckReport implements Report {
  private static final int MOST_SHOWN = 200;

  private final CheckTotals totals;
  private final CheckRows rows;
  private final List<CheckResult> shown = new ArrayList<>();
  private long withProblems;
  private String headline = "";
  private boolean complete;

  CheckReport(CheckTotals totals, CheckRows rows) {
    this.totals = totals;
    this.rows = rows;
  }

  /** Takes each result in the order of the input. */
  void add(CheckResult result) {
    if (!result.message().isEmpty() && withProblems++ < MOST_SHOWN) {
      shown.add(result);
    }
  }

  /** Takes the sentence that sums the run up, and whether the run reached the end of its input. */
  void finish(String sentence, boolean reachedEnd) {
    headline = sentence;
    complete = reachedEnd;
  }

  @Override
  public String data(Format format) {
    return rows.footer(totals, complete);
  }

  @Override
  public Document document(Format format) {
    ScoreSummary scores = totals.scores();
    List<String> notes = scores.notes();
    List<Block> blocks = new ArrayList<>();
    boolean open = !complete || totals.foundBadInput() || totals.foundUnanswered();
    Document.Status status = Document.Status.of(totals.foundWrong(), open);
    if (format == Format.TABLE) {
      // A terminal has shown each record already, and gets the headline as its last line.
      blocks.addAll(scores.isWorthShowing() ? List.of(scores.table()) : List.of());
      blocks.add(new Block.Notes(notes));
      return new Document("", "", status, blocks);
    }
    List<Block> records = format == Format.LATEX ? List.of() : records(notes);
    blocks.add(scores.hasAnswers() ? scores.table() : totals.table());
    blocks.add(new Block.Notes(notes));
    blocks.addAll(records);
    return new Document(headline, "", status, blocks);
  }

  /** Returns a section for each record that is shown, and adds the notes that explain them. */
  private List<Block> records(List<String> notes) {
    if (withProblems > MOST_SHOWN) {
      notes.add(
          "Of %s with a problem, the first %s are shown; --format csv lists them all."
              .formatted(Figures.count(withProblems, "record"), MOST_SHOWN));
    }
    if (shown.stream().anyMatch(result -> wrongGrid(result).isPresent())) {
      notes.add("Marked cells break a rule, or differ from the only solution.");
    }
    return shown.stream().map(CheckReport::section).toList();
  }

  private static Block section(CheckResult result) {
    String group =
        result instanceof CheckResult.Checked checked ? checked.submission().group() : null;
    List<Block> blocks = new ArrayList<>(List.of(new Block.Text(result.message(), List.of())));
    wrongGrid(result).ifPresent(blocks::add);
    String title = result.origin() + (group == null ? "" : " (" + group + ")");
    return new Block.Section(title, Block.Section.Layout.NARROW, "", blocks);
  }

  private static Optional<Block> wrongGrid(CheckResult result) {
    if (result instanceof CheckResult.Checked checked) {
      MarkedAnswer marked = checked.marked();
      Grid grid = marked.grid();
      if (grid != null && marked.mark().isWrong() && marked.mark() != Mark.WRONG_SIZE) {
        return Optional.of(
            new Block.Picture("", marked.puzzle(), grid, marked.symbols(), checked.wrongCells()));
      }
    }
    return Optional.empty();
  }
}
