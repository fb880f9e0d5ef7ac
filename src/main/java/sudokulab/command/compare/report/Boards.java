package sudokulab.command.compare.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sudokulab.grid.Rules;
import sudokulab.io.html.Pages;

/** Describes grids for the page's script, which draws them. Each set of rules is given once. */
final class Boards {
  private final Map<Rules, Integer> positions = new LinkedHashMap<>();

  /** Returns the position of these rules among the {@link #shapes}. */
  int shape(Rules rules) {
    return positions.computeIfAbsent(rules, key -> positions.size());
  }

  Map<String, Object> picture(ShownPuzzle.Picture picture) {
    return Map.of(
        "shape", shape(picture.puzzle().rules()),
        "givens", picture.symbols().line(picture.puzzle().givens()),
        "grid", picture.symbols().line(picture.grid()),
        "marked", picture.marked());
  }

  List<Map<String, Object>> shapes() {
    return positions.keySet().stream().map(Pages::shape).toList();
  }
}
