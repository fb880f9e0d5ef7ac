package sudokulab.command.serve;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sudokulab.backend.Backends;
import sudokulab.constraint.RuleTypes;
import sudokulab.explain.technique.Technique;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Figures;
import sudokulab.io.Shell;
import sudokulab.io.html.Legend;
import sudokulab.io.html.Page;
import sudokulab.io.read.Entry;
import sudokulab.io.write.JsonForm;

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
    Page page =
        new Page(
            StartPage.class,
            "page.mustache",
            "page.css",
            "requests.js",
            "state.js",
            "grid.js",
            "typing.js",
            "setup.js",
            "draft.js",
            "clues.js",
            "verdict.js",
            "hints.js",
            "tools.js",
            "input.js");
    return page.fill(Map.of("samples", samples, "usual", USUAL, "others", others), data());
  }

  /** Returns what the scripts need to know of the product. */
  private static Map<String, Object> data() {
    List<?> types =
        RuleTypes.all().stream()
            .map(
                type ->
                    Map.of(
                        "name",
                        type.name(),
                        "shape",
                        type.shape().name(),
                        "values",
                        type.values().name(),
                        "title",
                        type.title(),
                        "meaning",
                        type.meaning()))
            .toList();
    String options =
        " --timeout "
            + Figures.typed(PageRequest.TIME)
            + " --warmup "
            + Figures.typed(CompareRoute.WARM_UP);
    return Map.of(
        "prose",
        Entry.UNREAD_PROSE,
        "empty",
        PagePuzzle.of(Puzzle.classic(Grid.empty(9))),
        "types",
        types,
        "houses",
        List.of(Legend.DIAGONALS, Legend.WINDOWS),
        "regionLabels",
        JsonForm.REGION_LABELS,
        "techniques",
        Arrays.stream(Technique.values())
            .collect(Collectors.toMap(Technique::key, Technique::title)),
        "launcher",
        Shell.quote(System.getProperty("sudoku.command", "sudoku")),
        "options",
        options);
  }
}
