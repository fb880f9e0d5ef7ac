package sudokulab.command.check;

import static sudokulab.io.write.Markdown.escape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.html.Boards;
import sudokulab.io.html.Page;
import sudokulab.io.write.Drawing;
import sudokulab.io.write.Markdown;

/**
 * A page or a Markdown report: the summary first, and then the first records with something amiss.
 */
final class CheckDocument implements CheckWriter {
  private static final int MOST_SHOWN = 200;
  private static final String MARKED =
      "Marked cells break a rule, or differ from the only solution.";

  private record Figure(int picture) {}

  private record Section(String title, String text, List<Figure> figures) {}

  /** Loaded at once, as Ctrl-C would leave no time for it later. */
  private final Page page =
      new Page(CheckDocument.class, "check.html", Page.REPORT_STYLE, "check.css");

  private final boolean html;
  private final List<CheckResult> shown = new ArrayList<>();
  private long amiss;

  CheckDocument(boolean html) {
    this.html = html;
  }

  @Override
  public void see(CheckResult result) {
    if (!result.message().isEmpty() && amiss++ < MOST_SHOWN) {
      shown.add(result);
    }
  }

  @Override
  public String footer(CheckTotals totals, String sentence, boolean complete) {
    List<String> notes = totals.scores().notes();
    if (amiss > MOST_SHOWN) {
      notes.add(
          "Of "
              + Figures.count(amiss, "record")
              + " with something amiss, the first "
              + MOST_SHOWN
              + " are shown; --format csv lists them all.");
    }
    if (shown.stream().anyMatch(result -> wrongGrid(result) != null)) {
      notes.add(MARKED);
    }
    String headline = Printable.of(sentence);
    return html
        ? html(totals, headline, notes, complete)
        : markdown(totals.scores(), headline, notes);
  }

  private String html(CheckTotals totals, String headline, List<String> notes, boolean complete) {
    Boards boards = new Boards();
    List<Section> sections = new ArrayList<>();
    for (CheckResult result : shown) {
      List<Figure> figures = new ArrayList<>();
      Grid grid = wrongGrid(result);
      if (grid != null && result instanceof CheckResult.Checked checked) {
        MarkedAnswer marked = checked.marked();
        figures.add(
            new Figure(
                boards.picture(marked.puzzle(), grid, marked.symbols(), checked.wrongCells())));
      }
      sections.add(new Section(title(result), Printable.of(result.message()), figures));
    }
    boolean open = !complete || totals.foundBadInput() || totals.foundUnanswered();
    return page.fill(
        Map.of(
            "headline", headline,
            "mood", totals.foundWrong() ? "wrong" : open ? "open" : "right",
            "table", totals.scores().hasAnswers() ? Page.table(totals.scores().table()) : "",
            "notes", notes,
            "sections", sections),
        boards.data());
  }

  private String markdown(ScoreSummary scores, String headline, List<String> notes) {
    List<String> blocks = new ArrayList<>();
    blocks.add("**" + escape(headline) + "**\n");
    blocks.add(scores.hasAnswers() ? scores.table().markdown() : "");
    blocks.add(Markdown.list(notes.stream().map(Markdown::escape)));
    for (CheckResult result : shown) {
      blocks.add(
          "### " + escape(title(result)) + "\n\n" + escape(Printable.of(result.message())) + "\n");
      Grid grid = wrongGrid(result);
      if (grid != null && result instanceof CheckResult.Checked checked) {
        MarkedAnswer marked = checked.marked();
        blocks.add(
            Markdown.fenced(
                Drawing.draw(
                    marked.puzzle(), grid, marked.symbols(), checked.wrongCells(), false)));
      }
    }
    blocks.removeIf(String::isEmpty);
    return String.join("\n", blocks);
  }

  private static String title(CheckResult result) {
    String group =
        result instanceof CheckResult.Checked checked ? checked.submission().group() : null;
    return Printable.of(result.origin() + (group == null ? "" : " (" + group + ")"));
  }

  private static @Nullable Grid wrongGrid(CheckResult result) {
    return result instanceof CheckResult.Checked checked
            && checked.marked().mark().isWrong()
            && checked.marked().mark() != Mark.WRONG_SIZE
        ? checked.marked().grid()
        : null;
  }
}
