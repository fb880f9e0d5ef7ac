package sudokulab.command.generate;

import java.util.Optional;
import java.util.Random;
import sudokulab.command.explain.Explanation;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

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

  private static boolean meets(Recipe recipe, Grid givens, GivenRemover remover) {
    if (recipe.minimal() && recipe.symmetry() != Pairing.NONE && remover.hasSpareGiven(givens)) {
      return false;
    }
    return recipe.difficulty() == null || Explanation.grade(givens) == recipe.difficulty();
  }
}
