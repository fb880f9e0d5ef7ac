package sudokulab.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sudokulab.grid.Rules;

/** Describes grids for the page's script, which draws them. Each set of rules is given once. */
final class Boards {
  private final Map<Rules, Integer> positions = new LinkedHashMap<>();

  /** Returns the position of these rules among the {@link #shapes}. */
  int shape(Rules rules) {
    return positions.computeIfAbsent(rules, key -> positions.size());
  }

  Map<String, Object> picture(Exhibit.Picture picture) {
    return Map.of(
        "shape", shape(picture.puzzle().rules()),
        "givens", picture.symbols().line(picture.puzzle().givens()),
        "grid", picture.symbols().line(picture.grid()),
        "marked", picture.marked());
  }

  List<Map<String, Object>> shapes() {
    return positions.keySet().stream().map(Boards::describe).toList();
  }

  private static Map<String, Object> describe(Rules rules) {
    return Map.of(
        "size", rules.size(),
        "regions", IntStream.range(0, rules.cellCount()).map(rules::region).toArray(),
        "diagonals", rules.hasDiagonals(),
        "windows", windows(rules),
        "cages",
            rules.cages().stream()
                .map(cage -> Map.of("sum", cage.sum(), "cells", cage.cells()))
                .toList());
  }

  /** The windows are the last of the houses. */
  private static int[] windows(Rules rules) {
    return rules.houses().stream()
        .skip(3L * rules.size() + (rules.hasDiagonals() ? 2 : 0))
        .flatMapToInt(house -> Arrays.stream(house.cells()))
        .toArray();
  }
}
