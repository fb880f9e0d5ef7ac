package sudokulab.command.stress.report;

import java.util.List;
import java.util.stream.Stream;
import sudokulab.command.stress.StressResult;
import sudokulab.io.Paragraph;
import sudokulab.io.write.Table;

/** A class's report for a terminal: a line for each solver, and a column for each kind. */
public final class MarkSheet {
  /** As wide as "25/25". */
  private static final int SHORTEST_TITLE = 5;

  private static final int LONGEST_TITLE = 11;

  private MarkSheet() {}

  /** Returns the sheet, in lines that each end with a newline. */
  public static String text(List<StressResult> results) {
    StringBuilder sheet = new StringBuilder(Summaries.ofClass(results) + "\n\n");
    sheet.append(fitted(results)).append('\n');
    for (StressResult result : results) {
      if (result.problem().isPresent() || (result.finished() && result.tried() == 0)) {
        sheet.append(Paragraph.cut(Summaries.name(result) + " " + Summaries.of(result)));
      }
    }
    Summaries.notes(results).forEach(note -> sheet.append(StressReport.wrap(note)));
    return sheet + "--only NAME shows one solver's faults, and --format html shows everyone's.\n";
  }

  /** Cuts the kinds' titles and then the names, until each solver needs only one line. */
  private static String fitted(List<StressResult> results) {
    int names = Paragraph.WIDTH;
    int titles = LONGEST_TITLE;
    String table = table(results, names, titles);
    while (table.lines().count() > results.size() + 1 && names > LONGEST_TITLE) {
      names -= titles == SHORTEST_TITLE ? 1 : 0;
      titles = Math.max(SHORTEST_TITLE, titles - 1);
      table = table(results, names, titles);
    }
    return table;
  }

  private static String table(List<StressResult> results, int names, int titles) {
    Stream<String> header =
        results.get(0).kinds().stream()
            .map(each -> each.kind().toString())
            .map(title -> title.substring(0, Math.min(titles, title.length())));
    List<List<String>> rows =
        results.stream()
            .map(
                each ->
                    row(
                        fit(Summaries.name(each), names),
                        each.kinds().stream().map(Summaries::cell)))
            .toList();
    return new Table(1, row("solver", header), rows).text();
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  /** A long name loses its middle, since either end may be what tells two apart. */
  private static String fit(String name, int width) {
    int end = width / 4;
    return name.length() <= width
        ? name
        : name.substring(0, width - end - 1) + "~" + name.substring(name.length() - end);
  }
}
