package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;

/** The {@code grid} of an f-puzzle: its givens, regions and given pencil marks. */
final class FpuzzlesGrid {
  private static final Pattern CELL = Pattern.compile("(?i)r(\\d{1,3})c(\\d{1,3})");

  private final int size;
  private final int[] givens;
  private final List<Constraint> candidates = new ArrayList<>();

  /** By cell, from 1, with 0 for a cell in no region. */
  private final List<Integer> regions = new ArrayList<>();

  FpuzzlesGrid(JsonNode json) {
    JsonNode rows = json.path("grid");
    size = Grid.empty(json.has("size") ? number(json.get("size"), "size") : rows.size()).size();
    givens = new int[size * size];
    for (int cell = 0; cell < givens.length; cell++) {
      JsonNode content = rows.path(cell / size).path(cell % size);
      if (rows.size() != size || rows.path(cell / size).size() != size || !content.isObject()) {
        throw new IllegalArgumentException(
            "\"grid\" must be " + size + " rows of " + size + " objects");
      }
      read(cell, content);
    }
    for (int region : new TreeSet<>(regions).tailSet(1)) {
      int cells = Collections.frequency(regions, region);
      if (cells != size) {
        throw new IllegalArgumentException(
            "region " + (region - 1) + " has " + cells + " cells, expected " + size);
      }
    }
  }

  /** Returns the box of a cell, from 0, where none is stated. A prime size has its rows. */
  static int usualRegion(int size, int cell) {
    int height = (int) Math.sqrt(size);
    while (size % height != 0) {
      height--;
    }
    return cell / size / height * height + cell % size / (size / height);
  }

  /** Returns a whole number, which may be written as a string. */
  static int number(JsonNode value, String field) {
    String text = value.asText().strip();
    if (!text.matches("\\d{1,6}")) {
      throw new IllegalArgumentException(
          field + ": found " + Printable.quoted(text) + ", expected a whole number");
    }
    return Integer.parseInt(text);
  }

  /** Returns the row and column of a name such as R3C7, counted from 0. It may be off the grid. */
  static int[] position(JsonNode name, String field) {
    Matcher matcher = CELL.matcher(name.asText().strip());
    if (!matcher.matches()) {
      throw new IllegalArgumentException(
          field + ": found " + Printable.quoted(name.asText()) + ", expected a cell such as R1C2");
    }
    return new int[] {
      Integer.parseInt(matcher.group(1)) - 1, Integer.parseInt(matcher.group(2)) - 1
    };
  }

  int size() {
    return size;
  }

  boolean has(int row, int column) {
    return Math.min(row, column) >= 0 && Math.max(row, column) < size;
  }

  int cell(JsonNode name, String field) {
    int[] at = position(name, field);
    if (!has(at[0], at[1])) {
      throw new IllegalArgumentException(field + ": " + name.asText() + " is off the grid");
    }
    return at[0] * size + at[1];
  }

  Grid givens() {
    return Grid.of(givens);
  }

  /** Returns the houses. Where some cells lie in no region, the rows stand in for the regions. */
  Rules rules() {
    if (regions.contains(0)) {
      return Rules.jigsaw(IntStream.range(0, givens.length).mapToObj(cell -> cell / size).toList());
    }
    Rules jigsaw = Rules.jigsaw(regions);
    return IntStream.range(2, size)
        .filter(height -> size % height == 0)
        .mapToObj(height -> Rules.boxes(height, size / height))
        .filter(
            box ->
                IntStream.range(0, givens.length).allMatch(c -> box.region(c) == jigsaw.region(c)))
        .findFirst()
        .orElse(jigsaw);
  }

  /** Returns the regions as the values of a constraint, or none if {@link #rules} has them. */
  List<Integer> regionValues() {
    return regions.contains(0) ? regions : List.of();
  }

  /** Returns the given pencil marks, and the regions that {@link #rules} lacks. */
  List<Constraint> constraints() {
    List<Constraint> constraints = new ArrayList<>(candidates);
    for (int region : new TreeSet<>(regionValues()).tailSet(1)) {
      IntStream cells = IntStream.range(0, givens.length).filter(c -> regions.get(c) == region);
      constraints.add(Constraint.of("extraregion", cells.boxed().toList()));
    }
    return constraints;
  }

  private void read(int cell, JsonNode content) {
    String name = "R" + (cell / size + 1) + "C" + (cell % size + 1);
    JsonNode region = content.path("region");
    if (region.isMissingNode()) {
      regions.add(usualRegion(size, cell) + 1);
    } else {
      regions.add(FpuzzlesDecoder.isEmpty(region) ? 0 : number(region, name + "'s region") + 1);
    }
    // A value that is not given was typed by a player.
    if (content.path("given").asBoolean() && !FpuzzlesDecoder.isEmpty(content.path("value"))) {
      givens[cell] =
          number(content.path("value"), name) == 0 ? 0 : digit(content.path("value"), name);
    }
    JsonNode marks = content.path("givenPencilMarks");
    if (givens[cell] == 0 && !FpuzzlesDecoder.isEmpty(marks)) {
      List<Integer> digits =
          RuleFields.list(marks, "givenPencilMarks").stream()
              .map(mark -> digit(mark, name))
              .toList();
      candidates.add(new Constraint("candidates", List.of(cell), digits));
    }
  }

  private int digit(JsonNode value, String cell) {
    int digit = number(value, cell);
    if (digit < 1 || digit > size) {
      throw new IllegalArgumentException(cell + ": found " + digit + ", expected 1 to " + size);
    }
    return digit;
  }
}
