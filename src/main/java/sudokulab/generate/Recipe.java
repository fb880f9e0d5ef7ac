package sudokulab.generate;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.explain.technique.Grade;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;

/**
 * What kind of puzzle to make. A request that makes no sense throws {@link
 * IllegalArgumentException}, with a message fit to show to a user.
 *
 * @param boxHeight rows in a box, or 0 for the usual shape
 * @param difficulty the grade wanted, or null for any
 * @param minimal whether every given must be needed
 * @param guesses what one proof may cost before the given is left in, or 0 for the default
 * @param climb rounds of hill-climbing for search effort
 * @param effort the guesses that {@code mrv} must need on average, or 0 for any number
 * @param keep the percentage of a full grid to keep, unique or not, or 0 for a unique puzzle
 * @param globals the names of constraints on the whole grid
 */
public record Recipe(
    int size,
    int boxHeight,
    Set<Variant> variants,
    Pairing symmetry,
    @Nullable Grade difficulty,
    boolean minimal,
    long guesses,
    int climb,
    int effort,
    int keep,
    List<String> globals) {
  private static final int LARGEST = 25;

  /** Up to this size, a proof without cages is always quick, and cages alone can fix a grid. */
  private static final int SMALL = 9;

  private static final long GUESSES_ON_SMALL_KILLER = 20_000;
  private static final long GUESSES_UNDER_CONSTRAINTS = 2_000;
  private static final long GUESSES_ON_LARGE = 5;

  /** Checks that the parts fit together. */
  public Recipe {
    variants = Set.copyOf(variants);
    globals =
        globals.isEmpty()
            ? List.of()
            : RuleNames.global().stream().filter(globals::contains).toList();
    boolean classic = size == SMALL && variants.isEmpty() && globals.isEmpty();
    requireSize(size, keep);
    require(
        keep == 0 || (climb + effort == 0 && isPlain(symmetry, difficulty, minimal, guesses)),
        "--keep chooses givens at random, so it cannot be used with --symmetry,"
            + " --difficulty, --minimal, --guesses, --climb or --effort");
    require(
        boxHeight == 0 || !variants.contains(Variant.JIGSAW),
        "--box cannot be used with jigsaw, because its regions replace the boxes");
    require(difficulty == null || classic, "--difficulty grades classic 9x9 puzzles only");
    require(
        climb == 0 || (difficulty == null && !variants.contains(Variant.KILLER)),
        "--climb cannot be used with --difficulty or killer");
    require(
        climb == 0 || globals.isEmpty(),
        "--climb cannot be used with " + String.join(", ", globals));
    require(
        effort == 0 || (classic && isPlain(symmetry, difficulty, minimal, guesses)),
        "--effort makes only classic 9x9 puzzles, and cannot be used with --symmetry,"
            + " --difficulty, --minimal or --guesses");
    require(
        guesses == 0 || !minimal,
        "--guesses cannot be used with --minimal, which allows any number of guesses");
    // Rules has the words for a size that boxes or windows do not fit.
    houses(size, boxHeight, variants, new Random(0));
  }

  /** Makes a recipe with no constraints. */
  public Recipe(
      int size,
      int boxHeight,
      Set<Variant> variants,
      Pairing symmetry,
      @Nullable Grade difficulty,
      boolean minimal,
      long guesses,
      int climb) {
    this(size, boxHeight, variants, symmetry, difficulty, minimal, guesses, climb, 0, 0, List.of());
  }

  /** Returns the recipe for any classic puzzle of a size. */
  static Recipe classic(int size) {
    return new Recipe(size, 0, Set.of(), Pairing.NONE, null, false, 0, 0);
  }

  /** Returns whether each puzzle has rules of its own, which a line of digits cannot carry. */
  public boolean drawsRules() {
    return variants.contains(Variant.JIGSAW) || variants.contains(Variant.KILLER);
  }

  /** Returns the rules but for any cages. Jigsaw regions are drawn afresh at each call. */
  Rules houses(Random random) {
    return RuleNames.apply(houses(size, boxHeight, variants, random), globals);
  }

  /** Returns whether the cages must do without givens. */
  boolean cagesOnly() {
    return variants.contains(Variant.KILLER) && size <= SMALL;
  }

  /** Returns the guesses that one proof may take. */
  long mostGuesses() {
    if (guesses > 0) {
      return guesses;
    }
    if (cagesOnly()) {
      return GUESSES_ON_SMALL_KILLER;
    }
    if (minimal || (size <= SMALL && globals.isEmpty())) {
      return Long.MAX_VALUE;
    }
    return size <= SMALL ? GUESSES_UNDER_CONSTRAINTS : GUESSES_ON_LARGE;
  }

  /** Returns how many attempts make one job: enough that handing out jobs costs nothing. */
  int attemptsPerJob() {
    return size <= SMALL && climb + effort == 0 && !drawsRules() && globals.isEmpty() ? 16 : 1;
  }

  /** Returns the options that ask for this recipe, each after a space. */
  public String options() {
    String rules =
        Stream.concat(variants.stream().sorted().map(Variant::toString), globals.stream())
            .collect(Collectors.joining(","));
    return (size == SMALL ? "" : " --size " + size)
        + (boxHeight == 0 ? "" : " --box " + boxHeight + "x" + size / boxHeight)
        + (rules.isEmpty() ? "" : " --rules " + rules)
        + (symmetry == Pairing.NONE ? "" : " --symmetry " + symmetry)
        + (difficulty == null ? "" : " --difficulty " + difficulty)
        + (minimal ? " --minimal" : "")
        + (guesses == 0 ? "" : " --guesses " + guesses)
        + (climb == 0 ? "" : " --climb " + climb)
        + (effort == 0 ? "" : " --effort " + effort)
        + (keep == 0 ? "" : " --keep " + keep + "%");
  }

  private static Rules houses(int size, int boxHeight, Set<Variant> variants, Random random) {
    Rules rules;
    if (variants.contains(Variant.JIGSAW)) {
      rules = Regions.draw(size, random);
    } else {
      rules = boxHeight == 0 ? Rules.classic(size) : Rules.boxes(boxHeight, size / boxHeight);
    }
    rules = variants.contains(Variant.DIAGONAL) ? rules.withDiagonals() : rules;
    return variants.contains(Variant.WINDOKU) ? rules.withWindows() : rules;
  }

  private static boolean isPlain(
      Pairing symmetry, @Nullable Grade difficulty, boolean minimal, long guesses) {
    return symmetry == Pairing.NONE && difficulty == null && !minimal && guesses == 0;
  }

  /** No proof is needed with {@code keep}, so any size will do. */
  private static void requireSize(int size, int keep) {
    int largest = keep == 0 ? LARGEST : Rules.MAX_SIZE;
    require(
        size >= Rules.MIN_SIZE && size <= largest,
        "generate makes sizes from "
            + Rules.MIN_SIZE
            + " to "
            + LARGEST
            + ", not "
            + size
            + "; with --keep, it goes up to "
            + Rules.MAX_SIZE);
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new IllegalArgumentException(problem);
    }
  }
}
