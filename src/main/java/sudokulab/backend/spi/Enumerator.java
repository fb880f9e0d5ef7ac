package sudokulab.backend.spi;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * Lists a puzzle's solutions with an engine, each once and in bounded memory.
 *
 * <p>Such an engine keeps a clause or a row for each solution that it has listed, so a long run
 * grows and slows without end. A run is therefore stopped after {@link #PER_RUN} new solutions, and
 * the puzzle is split into parts by the digit in one cell. With fewer solutions there is just one
 * run.
 */
public final class Enumerator {
  /** The usual number of new solutions in a run. */
  public static final int PER_RUN = 1000;

  /** A puzzle that has been encoded for an engine. */
  @FunctionalInterface
  public interface Model {
    /** Passes on each solution until time runs out or {@code onSolution} returns false. */
    Outcome search(Predicate<Grid> onSolution);
  }

  /** Whether a run proved that there is no further solution, and the size of its search. */
  public record Outcome(boolean exhausted, long nodes) {}

  private final Function<Puzzle, Model> encoder;
  private final Tally tally;
  private final int perRun;
  private boolean wantsMore = true;
  private long nodes;

  private Enumerator(Function<Puzzle, Model> encoder, Tally tally, int perRun) {
    this.perRun = perRun;
    this.encoder = encoder;
    this.tally = tally;
  }

  /** Searches as {@link Backend#search} does. */
  public static Result search(Puzzle puzzle, Tally tally, Function<Puzzle, Model> encoder) {
    return search(puzzle, tally, PER_RUN, encoder);
  }

  /** Searches likewise, but stops a run after another number of new solutions, at least 2. */
  public static Result search(
      Puzzle puzzle, Tally tally, int perRun, Function<Puzzle, Model> encoder) {
    Enumerator enumerator = new Enumerator(encoder, tally, perRun);
    Model model = enumerator.encode(puzzle);
    tally.modelBuilt();
    boolean exhausted = enumerator.exhaust(puzzle, model, new HashSet<>());
    return tally.finish(exhausted, enumerator.nodes);
  }

  /**
   * Guards a user's model. An engine lists assignments, not grids, so one grid comes again after a
   * restart, and millions of times if it does not fix every helper variable. At the first repeat,
   * this builds the model again without the grids found so far.
   *
   * @param encoder encodes the puzzle, and forbids some grids
   */
  public static Model withoutRepeats(Function<Set<Grid>, Model> encoder) {
    Model first = encoder.apply(Set.of());
    return onSolution -> {
      Set<Grid> found = new LinkedHashSet<>();
      AtomicBoolean repeated = new AtomicBoolean();
      long nodes = 0;
      for (Model model = first; ; model = encodeInTime(() -> encoder.apply(found))) {
        Outcome outcome =
            model.search(
                grid -> {
                  repeated.set(!found.add(grid));
                  return !repeated.get() && onSolution.test(grid);
                });
        nodes += outcome.nodes();
        if (!repeated.getAndSet(false)) {
          return new Outcome(outcome.exhausted(), nodes);
        }
      }
    };
  }

  private Model encode(Puzzle part) {
    return encodeInTime(() -> encoder.apply(part));
  }

  /** A model that a {@link TimeCheck} has stopped finds nothing, and proves nothing. */
  private static Model encodeInTime(Supplier<Model> encoder) {
    try {
      return encoder.get();
    } catch (CancellationException e) {
      return onSolution -> new Outcome(false, 0);
    }
  }

  /**
   * Returns whether all of a part's solutions were found.
   *
   * @param seen the part's solutions that are already counted. Those of an earlier run come up
   *     again, and an engine's workers may each find the same one.
   */
  private boolean exhaust(Puzzle part, Model model, Set<Grid> seen) {
    int full = seen.size() + perRun;
    Outcome outcome =
        model.search(
            solution -> {
              if (seen.add(solution)) {
                wantsMore = tally.found(() -> solution);
              }
              return wantsMore && seen.size() < full;
            });
    nodes += outcome.nodes();
    return outcome.exhausted() || (wantsMore && seen.size() >= full && split(part, seen));
  }

  private boolean split(Puzzle puzzle, Set<Grid> seen) {
    int cell = mostVaried(seen, puzzle.rules());
    for (int digit = 1; digit <= puzzle.size(); digit++) {
      Puzzle part = new Puzzle(puzzle.rules(), puzzle.givens().with(cell, digit));
      Set<Grid> seenInPart = new HashSet<>();
      for (Grid solution : seen) {
        if (solution.digit(cell) == digit) {
          seenInPart.add(solution);
        }
      }
      if (!exhaust(part, encode(part), seenInPart)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the cell whose commonest digit is rarest, which splits the solutions most evenly. */
  private static int mostVaried(Set<Grid> solutions, Rules rules) {
    int[][] counts = new int[rules.cellCount()][rules.size() + 1];
    int[] commonest = new int[rules.cellCount()];
    for (Grid solution : solutions) {
      for (int cell = 0; cell < counts.length; cell++) {
        commonest[cell] = Math.max(commonest[cell], ++counts[cell][solution.digit(cell)]);
      }
    }
    return IntStream.range(0, counts.length)
        .reduce(0, (best, cell) -> commonest[cell] < commonest[best] ? cell : best);
  }
}
