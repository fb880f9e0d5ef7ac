package sudokulab.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import sudokulab.analysis.Symmetry;
import sudokulab.backend.mrv.MrvBackend;
import sudokulab.explain.Explanation;
import sudokulab.generate.hardness.NeighbourSearch;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;

/** One try at a puzzle, which depends on nothing but the recipe and the random numbers. */
final class Attempt {
  private Attempt() {}

  /** Returns a puzzle, or nothing if this try did not meet the recipe. */
  static Optional<Generated> make(Recipe recipe, Random random, Deadline deadline) {
    Rules houses = recipe.houses(random);
    Optional<Grid> filled =
        houses.constraints().isEmpty()
            ? Filler.fill(houses, random, deadline)
            : SearchFiller.fill(houses, random, deadline);
    if (filled.isEmpty()) {
      return Optional.empty();
    }
    Grid solution = filled.get();
    Rules rules =
        recipe.variants().contains(Variant.KILLER)
            ? houses.withCages(Cages.draw(solution, random))
            : houses;
    if (recipe.keep() > 0) {
      Grid givens = keepAtRandom(solution, recipe.keep(), random);
      return Optional.of(new Generated(new Puzzle(rules, givens), solution));
    }
    GivenRemover remover = new GivenRemover(rules, solution, recipe, deadline);
    if (recipe.cagesOnly()) {
      Grid empty = Grid.empty(recipe.size());
      return remover.provesUnique(empty)
          ? Optional.of(new Generated(new Puzzle(rules, empty), solution))
          : Optional.empty();
    }
    Grid givens = remover.removeSpare(solution, RandomChoices.order(rules.cellCount(), random));
    if (recipe.climb() > 0) {
      givens =
          Climb.from(new Generated(new Puzzle(rules, givens), solution), recipe, remover, random);
    }
    return meets(recipe, givens, remover)
        ? Optional.of(new Generated(new Puzzle(rules, givens), solution))
        : Optional.empty();
  }

  /** Returns hard relatives of a puzzle, each in a random form, so that their searches differ. */
  static List<Generated> harder(Generated start, int effort, Random random, Deadline deadline) {
    Backend mrv = new MrvBackend(Long.MAX_VALUE);
    List<Generated> made = new ArrayList<>();
    new NeighbourSearch((puzzle, most) -> deadline.search(mrv, puzzle, most), random)
        .from(start.puzzle(), start.solution(), effort)
        .forEach(
            (puzzle, solution) -> {
              Symmetry form = Symmetry.random(puzzle.rules(), random);
              made.add(new Generated(form.apply(puzzle), form.apply(solution)));
            });
    return made;
  }

  private static Grid keepAtRandom(Grid solution, int percent, Random random) {
    int[] digits = new int[solution.cellCount()];
    int count = Math.round(percent * digits.length / 100f);
    for (int cell : Arrays.copyOf(RandomChoices.order(digits.length, random), count)) {
      digits[cell] = solution.digit(cell);
    }
    return Grid.of(digits);
  }

  private static boolean meets(Recipe recipe, Grid givens, GivenRemover remover) {
    if (recipe.minimal() && recipe.symmetry() != Pairing.NONE && remover.hasSpareGiven(givens)) {
      return false;
    }
    return recipe.difficulty() == null || Explanation.grade(givens) == recipe.difficulty();
  }
}
