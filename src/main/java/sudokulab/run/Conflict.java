package sudokulab.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.RuleTypes;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;
import sudokulab.io.write.RuleList;
import sudokulab.solver.Result;

/**
 * Some givens and rules of a puzzle that have no solution, even without all the others. Rows,
 * columns and regions always count.
 *
 * @param parts each of them in words
 * @param cells those of the givens, and of the rules that have a place
 * @param minimal whether it was shown that any one fewer have a solution
 */
public record Conflict(List<String> parts, List<Integer> cells, boolean minimal) {
  /** One hard question must leave time for the others. */
  private static final int SHARES_OF_TIME = 8;

  /** A given, or a rule, that can be put back on a bare grid. */
  private record Demand(String words, List<Integer> cells, UnaryOperator<Puzzle> add) {}

  /** Drops parts while no solution appears: many at a time at first, and in the end one by one. */
  public static Conflict in(Puzzle puzzle, Symbols symbols, Probe probe) {
    List<Demand> kept = parts(puzzle, symbols);
    boolean minimal = true;
    for (int batch = Integer.highestOneBit(kept.size()); batch > 0; batch /= 2) {
      int from = 0;
      while (from < kept.size()) {
        List<Demand> fewer = new ArrayList<>(kept);
        fewer.subList(from, Math.min(from + batch, kept.size())).clear();
        Result result = probe.solve(assemble(puzzle.rules(), fewer), SHARES_OF_TIME);
        if (result.exhausted() && result.count() == 0) {
          kept = fewer;
        } else {
          minimal &= batch > 1 || result.count() > 0;
          from += batch;
        }
      }
    }
    List<Integer> cells = kept.stream().flatMap(part -> part.cells.stream()).distinct().toList();
    return new Conflict(kept.stream().map(Demand::words).toList(), cells, minimal);
  }

  /** Returns the conflict as a remark on the verdict. */
  public String message() {
    if (parts.isEmpty()) {
      return "no grid fits these regions, even with no givens";
    }
    return "these conflict"
        + (minimal ? ", and each is needed: " : ", but time ran out, so some may not be needed: ")
        + String.join("; ", parts);
  }

  private static List<Demand> parts(Puzzle puzzle, Symbols symbols) {
    Rules rules = puzzle.rules();
    Grid givens = puzzle.givens();
    List<Demand> parts = new ArrayList<>();
    for (int cell :
        IntStream.range(0, givens.cellCount()).filter(c -> givens.digit(c) != 0).toArray()) {
      String words = "given " + symbols.symbol(givens.digit(cell)) + " at " + givens.cellName(cell);
      parts.add(
          new Demand(
              words,
              List.of(cell),
              p -> new Puzzle(p.rules(), p.givens().with(cell, givens.digit(cell)))));
    }
    if (rules.hasDiagonals()) {
      parts.add(rule("diagonal", List.of(), Rules::withDiagonals));
    }
    if (rules.hasWindows()) {
      parts.add(rule("windoku", List.of(), Rules::withWindows));
    }
    for (Cage cage : rules.cages()) {
      String cells = cage.cells().stream().map(givens::cellName).collect(Collectors.joining(" "));
      parts.add(
          rule(
              "cage " + cage.sum() + " at " + cells,
              cage.cells(),
              r -> r.withCages(plus(r.cages(), cage))));
    }
    for (Constraint each : rules.constraints()) {
      parts.add(
          rule(
              RuleList.describe(each, rules.size()),
              RuleTypes.named(each.type()).shape().isGlobal() ? List.of() : each.cells(),
              r -> r.withConstraints(plus(r.constraints(), each))));
    }
    return parts;
  }

  private static Demand rule(String words, List<Integer> cells, UnaryOperator<Rules> add) {
    return new Demand(
        words, cells, puzzle -> new Puzzle(add.apply(puzzle.rules()), puzzle.givens()));
  }

  private static <T> List<T> plus(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  private static Puzzle assemble(Rules whole, List<Demand> parts) {
    Puzzle puzzle = new Puzzle(Constraints.regionsOnly(whole), Grid.empty(whole.size()));
    for (Demand part : parts) {
      puzzle = part.add().apply(puzzle);
    }
    return puzzle;
  }
}
