package sudokulab.io.fpuzzles;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * A puzzle as a setter's editor states it, whichever the editor. A decoder fills it in, and it then
 * refuses what it cannot account for, so no puzzle is solved under too few rules.
 */
public final class EditorPuzzle {
  /** The setter's claim, by cell, or nothing. */
  public List<String> solution = List.of();

  public String title = "";

  /** Whether it comes with rules in words, which no program can read. */
  public boolean prose;

  final int size;
  final int[] givens;

  /** By cell, from 1, with 0 for a cell in no region. */
  final List<Integer> regions;

  final List<Constraint> constraints = new ArrayList<>();
  final Drawings drawings = new Drawings();
  final List<String> notes = new ArrayList<>();

  EditorPuzzle(int size) {
    this.size = Grid.empty(size).size();
    this.givens = new int[size * size];
    this.regions = new ArrayList<>(Collections.nCopies(givens.length, 0));
  }

  /** Returns the puzzle, or throws {@link IllegalArgumentException} with a message for the user. */
  public Puzzle puzzle(boolean ignoreDrawings) {
    List<Constraint> all = new ArrayList<>(constraints);
    for (int region : new TreeSet<>(regionValues()).tailSet(1)) {
      IntStream cells = IntStream.range(0, givens.length).filter(c -> regions.get(c) == region);
      all.add(Constraint.of("extraregion", cells.boxed().toList()));
    }
    Puzzle puzzle = new Puzzle(rules(houses(), all), Grid.of(givens));
    notes.addAll(drawings.account(ignoreDrawings));
    return puzzle;
  }

  /** Returns what the user should know, once the puzzle has been taken, or "". */
  public String note() {
    return notes.stream().distinct().collect(Collectors.joining("; "));
  }

  /** Takes the digit in a cell. One that is not given was typed by a player, or is the solution. */
  void give(int cell, JsonNode content) {
    if (content.path("given").asBoolean() && !Nodes.isEmpty(content.path("value"))) {
      givens[cell] =
          Nodes.number(content.path("value"), name(cell)) == 0
              ? 0
              : digit(content.path("value"), cell);
    }
  }

  int digit(JsonNode value, int cell) {
    int digit = Nodes.number(value, name(cell));
    if (digit < 1 || digit > size) {
      throw new IllegalArgumentException(
          name(cell) + ": found " + digit + ", expected 1 to " + size);
    }
    return digit;
  }

  void notePlayersDigits() {
    notes.add("digits without \"given\": true are a player's, and were ignored");
  }

  boolean has(int row, int column) {
    return Math.min(row, column) >= 0 && Math.max(row, column) < size;
  }

  String name(int cell) {
    return Nodes.name(cell / size, cell % size);
  }

  /**
   * Returns the regions as the values of a constraint, or none if the puzzle's houses have them.
   */
  List<Integer> regionValues() {
    return regions.contains(0) ? regions : List.of();
  }

  /** Where some cells lie in no region, the rows stand in for the regions. */
  private Rules houses() {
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

  void requireWholeRegions() {
    for (int region : new TreeSet<>(regions).tailSet(1)) {
      int cells = Collections.frequency(regions, region);
      if (cells != size) {
        throw new IllegalArgumentException(
            "region " + (region - 1) + " has " + cells + " cells, expected " + size);
      }
    }
  }

  /** States as houses and cages what they can state, so that more backends take the puzzle. */
  private static Rules rules(Rules base, List<Constraint> all) {
    List<Constraint> diagonals =
        List.of(Constraint.of("diagonal+", List.of()), Constraint.of("diagonal-", List.of()));
    boolean both = all.containsAll(diagonals);
    List<Constraint> constraints = new ArrayList<>();
    List<Cage> cages = new ArrayList<>();
    Set<Integer> caged = new HashSet<>();
    for (Constraint each : all) {
      if (each.type().equals("killercage")
          && !each.values().isEmpty()
          && Collections.disjoint(caged, each.cells())) {
        cages.add(new Cage(each.values().get(0), each.cells()));
        caged.addAll(each.cells());
      } else if (!(both && diagonals.contains(each))) {
        constraints.add(each);
      }
    }
    return (both ? base.withDiagonals() : base).withCages(cages).withConstraints(constraints);
  }
}
