package sudokulab.io.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;

/** Describes a page's grids for {@code board.js}, which draws them. */
public final class Boards {
  /** An empty grid under some rules. A drawing's kind names its painter in the script. */
  public record Shape(
      int size, List<Integer> regions, List<RuleDrawing> drawings, List<Legend.Item> legend) {}

  /** One rule to draw, such as a cage with its sum as the only value. */
  public record RuleDrawing(String kind, List<Integer> cells, List<Integer> values) {}

  private record GridPicture(int shape, String givens, String grid, List<Integer> marked) {}

  private final Map<Rules, Integer> positions = new LinkedHashMap<>();
  private final List<GridPicture> pictures = new ArrayList<>();

  /** Returns what the script needs to draw these rules. */
  public static Shape shape(Rules rules) {
    List<RuleDrawing> drawings = new ArrayList<>();
    for (House window : rules.windows()) {
      drawings.add(
          new RuleDrawing("window", IntStream.of(window.cells()).boxed().toList(), List.of()));
    }
    if (rules.hasDiagonals()) {
      drawings.add(new RuleDrawing("diagonal+", List.of(), List.of()));
      drawings.add(new RuleDrawing("diagonal-", List.of(), List.of()));
    }
    for (Cage cage : rules.cages()) {
      drawings.add(new RuleDrawing("cage", cage.cells(), List.of(cage.sum())));
    }

    for (Constraint each : rules.constraints()) {
      drawings.add(new RuleDrawing(each.type(), each.cells(), each.values()));
    }
    List<Integer> regions = IntStream.range(0, rules.cellCount()).mapToObj(rules::region).toList();
    return new Shape(rules.size(), regions, drawings, Legend.of(rules));
  }

  /** Returns the position of these rules among the page's shapes, where each is given once. */
  public int position(Rules rules) {
    return positions.computeIfAbsent(rules, key -> positions.size());
  }

  /** Adds a grid with some cells marked, and returns the number for its figure's data-picture. */
  public int picture(Puzzle puzzle, Grid grid, Symbols symbols, List<Integer> marked) {
    String givens = symbols.line(puzzle.givens());
    pictures.add(new GridPicture(position(puzzle.rules()), givens, symbols.line(grid), marked));
    return pictures.size() - 1;
  }

  /** Returns the pictures and shapes so far, in a map that the page's other data can join. */
  public Map<String, Object> data() {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("pictures", pictures);
    data.put("shapes", positions.keySet().stream().map(Boards::shape).toList());
    return data;
  }
}
