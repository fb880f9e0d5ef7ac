package sudokulab.command.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.analysis.Symmetry;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.generate.Generated;
import sudokulab.generate.Generator;
import sudokulab.generate.Pairing;
import sudokulab.generate.Recipe;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;

/** The seeded puzzles of a stress run: one for each round, with the kinds taking turns. */
public final class AwkwardPuzzles {
  /** Past this size, no plain solver can decide a puzzle that is awkward. */
  public static final int LARGEST = 16;

  private static final int BASES = 12;
  private static final int ATTEMPTS = 50;

  /** Past 9x9, each steep round allows twice the guesses of the last, up to this many times. */
  private static final int MOST_DOUBLINGS = 5;

  private final List<PuzzleKind> kinds;
  private final Rules rules;
  private final Random random = new Random(0);
  private final List<Generated> bases = new ArrayList<>();
  private final long seed;
  private long round;

  /** Throws {@link IllegalArgumentException} for a size that it cannot make. */
  public AwkwardPuzzles(int size, long seed, Set<PuzzleKind> kinds) throws InterruptedException {
    if (size > LARGEST) {
      throw new IllegalArgumentException("stress makes sizes up to " + LARGEST + ", not " + size);
    }
    rules = Rules.classic(size);
    this.kinds = List.copyOf(kinds);
    this.seed = seed;
    Recipe recipe = new Recipe(size, 0, Set.of(), Pairing.NONE, null, false, 0, 0);
    new Generator(recipe, seed, BASES, Limits.DEFAULT.time()).run(1, bases::add);
  }

  /** Returns the next round's puzzle. A kind's puzzles do not depend on which others are chosen. */
  public StressCase next() {
    PuzzleKind kind = kinds.get((int) (round % kinds.size()));
    long cycle = round++ / kinds.size();
    random.setSeed(
        new SplittableRandom((seed << 40) + (cycle << 20) + kind.name().hashCode()).nextLong());
    boolean steep = kind == PuzzleKind.HARD && cycle > 0;
    Grid givens =
        steep && rules.size() == 9
            ? HardPuzzles.rung(cycle - 1, random)
            : givens(kind, cycle, steep ? 1 << Math.min(cycle, MOST_DOUBLINGS) : 1);
    return new StressCase(
        new Puzzle(rules, givens), kind, "round " + round + " (" + kind + ")", steep);
  }

  private Grid givens(PuzzleKind kind, long cycle, int slack) {
    for (int attempt = 0; ; attempt++) {
      Generated base = bases.get(random.nextInt(bases.size()));
      Symmetry symmetry = Symmetry.random(rules, random);
      Grid full = symmetry.apply(base.solution());
      Grid unique = symmetry.apply(base.puzzle().givens());
      // Each failed attempt reveals more of the solution, which is bound to end in a fair puzzle.
      Grid eased = reveal(unique, full, rules.cellCount() * attempt / ATTEMPTS / 2);
      int empty = rules.cellCount() - unique.filledCount();
      Grid givens =
          switch (kind) {
            case NEARLY_FULL ->
                reveal(unique, full, Math.max(0, empty - 1 - random.nextInt(rules.size())));
            case UNIQUE -> reveal(eased, full, random.nextInt(rules.size()));
            case AMBIGUOUS -> loosen(cycle % 2 == 0 ? eased : full);
            case SPARSE ->
                reveal(
                    Grid.empty(rules.size()),
                    full,
                    cycle == 1 ? attempt : 1 + random.nextInt(2 * rules.size()));
            case FULL -> full;
            case UNSOLVABLE -> spoil(reveal(eased, full, random.nextInt(2 * rules.size())), full);
            case HARD, FILE -> eased;
            case CLASHING ->
                clash(
                    List.of(full, unique, Grid.empty(rules.size())).get((int) (cycle % 3)),
                    cycle / 3);
          };
      if (givens != null
          && (kind == PuzzleKind.CLASHING || Hardness.isFair(new Puzzle(rules, givens), slack))) {
        return givens;
      }
    }
  }

  /** Removes givens until a second solution appears. */
  private Grid loosen(Grid unique) {
    Backend counter = new MrvBackend(Long.MAX_VALUE);
    Grid givens = unique;
    do {
      givens = erase(givens, 1);
    } while (counter.solve(new Puzzle(rules, givens), Limits.DEFAULT).count() == 1);
    return givens;
  }

  /** Adds a wrong digit that clashes with no given, or returns null if there is no room for one. */
  private @Nullable Grid spoil(Grid unique, Grid solution) {
    for (int cell : cells(unique, false)) {
      for (int digit = 1; digit <= rules.size(); digit++) {
        Grid spoiled = unique.with(cell, digit);
        if (digit != solution.digit(cell) && Verifier.clash(new Puzzle(rules, spoiled)).isEmpty()) {
          return spoiled;
        }
      }
    }
    return null;
  }

  /** Makes two cells clash in a row, a column or a box, and wipes every other clash with them. */
  private Grid clash(Grid grid, long turn) {
    int size = rules.size();
    House house = rules.houses().get((int) (turn % 3) * size + random.nextInt(size));
    int digit = 1 + random.nextInt(size);
    // The first and last cell of a house share no other house.
    int first = house.cell(0);
    int last = house.cell(size - 1);
    if (turn % 2 == 0 && grid.filledCount() == grid.cellCount()) {
      return grid.with(first, grid.digit(last));
    }
    int[] others = Arrays.stream(grid.digits()).map(given -> given == digit ? 0 : given).toArray();
    return Grid.of(others).with(first, digit).with(last, digit);
  }

  private Grid erase(Grid grid, int count) {
    int[] digits = grid.digits();
    cells(grid, true).stream().limit(count).forEach(cell -> digits[cell] = 0);
    return Grid.of(digits);
  }

  private Grid reveal(Grid grid, Grid solution, int count) {
    int[] digits = grid.digits();
    cells(grid, false).stream().limit(count).forEach(cell -> digits[cell] = solution.digit(cell));
    return Grid.of(digits);
  }

  /** Returns the filled or the empty cells, in random order. */
  private List<Integer> cells(Grid grid, boolean filled) {
    List<Integer> cells =
        IntStream.range(0, grid.cellCount())
            .filter(cell -> (grid.digit(cell) != 0) == filled)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(cells, random);
    return cells;
  }
}
