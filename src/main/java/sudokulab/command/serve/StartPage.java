package sudokulab.command.serve;

import java.util.List;
import java.util.Map;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.html.Page;
import sudokulab.io.read.Entry;

/** The one page that is served, with its style, its scripts and its samples inside it. */
final class StartPage {
  private static final List<String> USUAL = List.of("mrv", "choco", "cpsat");

  private StartPage() {}

  static String html() {
    List<?> samples =
        Page.resource(StartPage.class, "samples.tsv")
            .lines()
            .map(line -> line.split("\t", 2))
            .map(fields -> Map.of("name", fields[0], "text", fields[1]))
            .toList();
    List<String> others = Backends.names().stream().filter(name -> !USUAL.contains(name)).toList();
    return new Page(
            StartPage.class,
            "page.mustache",
            "page.css",
            "requests.js",
            "editor.js",
            "verdict.js",
            "tools.js",
            "input.js")
        .fill(
            Map.of("samples", samples, "usual", USUAL, "others", others),
            Map.of(
                "prose",
                Entry.UNREAD_PROSE,
                "empty",
                ReadRoute.describe(Puzzle.classic(Grid.empty(9)))));
  }
}
