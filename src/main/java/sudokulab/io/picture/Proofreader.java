package sudokulab.io.picture;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.grid.Grid;

/**
 * Questions what the network saw: by its own doubt, by the colour of the ink, and by the rules. It
 * names every cell that it changes or distrusts.
 */
final class Proofreader {
  private static final int FEWEST_GIVENS = 17;
  private static final int FEWEST_LEGIBLE = 10;

  private static final int FEW = 5;

  private static final double SURE = 0.9;
  private static final double LIKELY = 0.6;
  private static final double CONCEIVABLE = 0.02;

  private record Change(int cell, int digit, double probability) {}

  final GridView view;
  final CellLabels labels;
  final int legible;
  private final ToIntFunction<Grid> solutions;
  private final SortedSet<Integer> doubtful = new TreeSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Integer> unclear = new ArrayList<>();
  private final int clashes;
  private Grid grid;
  private int count;

  Proofreader(CellLabels labels, ToIntFunction<Grid> solutions) {
    this.labels = labels;
    this.solutions = solutions;
    view = labels.view;
    grid = Grid.of(labels.digits());
    unclear.addAll(cells(cell -> labels.probability(cell, grid.digit(cell)) < SURE));
    legible = cells(cell -> grid.digit(cell) != 0 && !unclear.contains(cell)).size();
    clashes = cells(cell -> clashes(cell) && !unclear.contains(cell)).size();
    count = isSudoku() ? solutions.applyAsInt(grid) : 0;
    if (count == 1 && unclear.size() <= FEW) {
      unclear.removeIf(this::isConfirmed);
    }
  }

  /** A likely label is as good as sure if no other that is conceivable makes a proper puzzle. */
  private boolean isConfirmed(int cell) {
    return labels.probability(cell, grid.digit(cell)) > LIKELY
        && alternatives(cell).noneMatch(this::givesOneSolution);
  }

  private Stream<Change> alternatives(int cell) {
    return IntStream.rangeClosed(0, 9)
        .filter(digit -> digit != grid.digit(cell))
        .mapToObj(digit -> new Change(cell, digit, labels.probability(cell, digit)))
        .filter(change -> change.probability > CONCEIVABLE);
  }

  private boolean givesOneSolution(Change change) {
    return solutions.applyAsInt(grid.with(change.cell, change.digit)) == 1;
  }

  /** Tells a puzzle, even a misread one, from a calendar, a crossword or a keypad. */
  boolean isSudoku() {
    return legible >= FEWEST_LEGIBLE && clashes <= legible / 2 && unclear.size() <= legible + FEW;
  }

  /** Tells whether no other view of this grid could be read better. */
  boolean isFlawless() {
    return count == 1 && unclear.isEmpty();
  }

  /** Ranks the views of one grid. */
  double merit() {
    return legible - (unclear.size() + clashes) / 2.0 + view.lines() / 3 + (count == 1 ? 10 : 0);
  }

  /** Tells whether the picture is plainly of this grid, though it may be no proper puzzle. */
  boolean isLegible() {
    return unclear.isEmpty() && clashes == 0 && view.support() > 150;
  }

  boolean isUnique() {
    return count == 1;
  }

  boolean isClear() {
    return count == 1 || unclear.size() + clashes <= FEW;
  }

  int highestDigit() {
    return cells(cell -> !unclear.contains(cell)).stream().mapToInt(grid::digit).max().orElse(0);
  }

  boolean isFull() {
    return grid.filledCount() > 60;
  }

  /** Finishes the reading, once. The remarks are further warnings, about the picture as a whole. */
  Reading reading(List<String> remarks) {
    Grid seen = grid;
    boolean caged = Cages.hasOutlines(view) || Cages.hasSums(view, grid);
    if (caged) {
      warnings.add(
          "it has cages, which are not read from a picture, so the verdict ignores the cages");
    } else {
      leaveOut("on unshaded cells", Shading.entries(view, grid));
    }
    separateByInk();
    if (count != 1 && !caged) {
      repair();
    }
    warn("doubtful ", unclear.stream().filter(cell -> !doubtful.contains(cell)).toList());
    List<Integer> clashing = cells(this::clashes);
    warn("these clash, so one may be misread: ", clashing);
    if (count != 1 && !caged && clashing.isEmpty()) {
      warnings.add(
          (count == 0
                  ? "the digits that were read have no solution"
                  : "the digits that were read have several solutions")
              + ", so a digit may be misread or missed, or it is a variant, whose rules are not"
              + " read from a picture");
    }
    warnings.addAll(remarks);
    return new Reading(
        grid, seen, List.copyOf(doubtful), List.copyOf(warnings), view::straightened);
  }

  /** Leaves out digits in another ink if the rest is a whole puzzle, and else only names them. */
  private void separateByInk() {
    List<List<Ink>> groups = Ink.groups(view, grid.digits());
    List<Ink> givens = groups.get(0);
    List<List<Ink>> plainestFirst = new ArrayList<>(groups);
    plainestFirst.sort(
        Comparator.comparingDouble(g -> -g.stream().mapToDouble(Ink::plainness).sum() / g.size()));
    for (List<Ink> group : plainestFirst) {
      if (group.size() >= FEWEST_GIVENS - 4
          && leaveOut("in another colour", entries(groups, group))) {
        givens = group;
        break;
      }
    }
    List<Integer> plain = givens.stream().map(ink -> ink.cell).toList();
    warn(
        "read as givens, but in another colour: ",
        cells(cell -> grid.digit(cell) != 0 && !plain.contains(cell)));
  }

  /** Takes cells for a player's entries if the rest has one solution, and tells whether it has. */
  private boolean leaveOut(String reason, List<Integer> entries) {
    Grid rest = grid;
    for (int cell : entries) {
      rest = rest.with(cell, 0);
    }
    if (solutions.applyAsInt(rest) != 1) {
      return false;
    }
    warn(reason + ", so read as a player's entries and not as givens: ", entries);
    grid = rest;
    count = 1;
    return true;
  }

  /** Apps also recolour the chosen cell, with its paper, or every copy of the chosen digit. */
  private List<Integer> entries(List<List<Ink>> groups, List<Ink> givens) {
    List<Integer> entries = new ArrayList<>();
    for (List<Ink> group : groups) {
      int digit = grid.digit(group.get(0).cell);
      boolean chosenDigit =
          group.stream().allMatch(ink -> grid.digit(ink.cell) == digit)
              && givens.stream().noneMatch(ink -> grid.digit(ink.cell) == digit);
      if (!group.equals(givens)
          && !chosenDigit
          && (group.size() > 2 || givens.stream().allMatch(group.get(0)::plainlyDiffers))
          && group.stream().anyMatch(ink -> !unclear.contains(ink.cell))
          && (group.size() > 9
              || group.stream().anyMatch(ink -> givens.stream().anyMatch(ink::sharesPaper)))) {
        group.forEach(ink -> entries.add(ink.cell));
      }
    }
    return entries;
  }

  /** Makes the likeliest change of one cell that leaves one solution, if there is such a change. */
  private void repair() {
    IntStream.range(0, 81)
        .boxed()
        .flatMap(this::alternatives)
        .sorted(Comparator.comparingDouble(change -> -change.probability))
        .filter(this::givesOneSolution)
        .findFirst()
        .ifPresent(
            c -> {
              String change = " from " + word(grid.digit(c.cell)) + " to " + word(c.digit);
              warnings.add("repaired " + grid.cellName(c.cell) + change + ", to get one solution");
              doubtful.add(c.cell);
              grid = grid.with(c.cell, c.digit);
              count = 1;
            });
  }

  private static String word(int digit) {
    return digit == 0 ? "blank" : String.valueOf(digit);
  }

  private boolean clashes(int cell) {
    for (int other = 0; other < 81 && grid.digit(cell) != 0; other++) {
      boolean box = other / 27 == cell / 27 && other % 9 / 3 == cell % 9 / 3;
      boolean peer = other != cell && (other / 9 == cell / 9 || other % 9 == cell % 9 || box);
      if (peer && grid.digit(other) == grid.digit(cell)) {
        return true;
      }
    }
    return false;
  }

  private void warn(String problem, Collection<Integer> cells) {
    if (!cells.isEmpty()) {
      doubtful.addAll(cells);
      warnings.add(problem + cells.stream().sorted().map(grid::cellName).collect(joining(" ")));
    }
  }

  private static List<Integer> cells(IntPredicate test) {
    return IntStream.range(0, 81).filter(test).boxed().toList();
  }
}
