package sudokulab.generate;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import sudokulab.run.Pipeline;

/**
 * Makes distinct puzzles on several threads. Attempts are numbered, each has its own random
 * numbers, and their puzzles are taken in order. So a seed gives one sequence of puzzles, and the
 * threads, the count and the time limit decide only how much of it is printed.
 */
public final class Generator {
  /** After this many repeats with no new puzzle between them, hardly any new one is left. */
  private static final int MOST_REPEATS = 20_000;

  /** Why a run ended. */
  public enum Stop {
    COMPLETE,
    OUT_OF_TIME,
    ONLY_REPEATS,
    IMPOSSIBLE
  }

  /** Ends the pipeline from its sink, without waiting for the attempts still under way. */
  private static final class Finished extends RuntimeException {}

  private final Recipe recipe;
  private final long seed;
  private final long count;
  private final Deadline deadline;
  private final Set<Long> seen = new HashSet<>();
  private int repeats;

  /** Prepares one run. The time for its first puzzle starts now. */
  public Generator(Recipe recipe, long seed, long count, Duration perPuzzle) {
    this.recipe = recipe;
    this.seed = seed;
    this.count = count;
    this.deadline = new Deadline(perPuzzle);
  }

  /** Hands each puzzle to the sink, which is called by one thread at a time. */
  public Stop run(int threads, Consumer<Generated> sink) throws InterruptedException {
    AtomicLong next = new AtomicLong();
    // mrv keeps its index for one set of rules. Threads that search under different rules would
    // rebuild it for every search, which costs more than they gain.
    boolean alone = recipe.drawsRules() && !recipe.cagesOnly();
    try {
      Pipeline.<Long, List<Generated>>run(
          alone ? 1 : threads,
          () -> next.getAndAdd(recipe.attemptsPerJob()),
          this::attemptFrom,
          made -> made.forEach(puzzle -> offer(puzzle, sink)));
      throw new IllegalStateException("the attempts ran out");
    } catch (Finished e) {
      return made() == count ? Stop.COMPLETE : Stop.ONLY_REPEATS;
    } catch (SearchFiller.Impossible e) {
      return Stop.IMPOSSIBLE;
    } catch (Deadline.Missed e) {
      return made() == count ? Stop.COMPLETE : Stop.OUT_OF_TIME;
    }
  }

  /** Returns the number of puzzles handed out so far. */
  public long made() {
    return seen.size();
  }

  private List<Generated> attemptFrom(long first) {
    List<Generated> made = new ArrayList<>();
    for (int i = 0; i < recipe.attemptsPerJob(); i++) {
      Random random = RandomChoices.forAttempt(seed, first + i);
      Attempt.make(recipe, random, deadline)
          .map(
              one ->
                  recipe.effort() == 0
                      ? List.of(one)
                      : Attempt.harder(one, recipe.effort(), random, deadline))
          .ifPresent(made::addAll);
    }
    return made;
  }

  private void offer(Generated puzzle, Consumer<Generated> sink) {
    if (made() < count && seen.add(puzzle.fingerprint())) {
      repeats = 0;
      // A reader that is slow to take the puzzle must not use up the next one's time.
      deadline.suspend();
      sink.accept(puzzle);
      deadline.renew();
    } else {
      repeats++;
    }
    if (made() == count || repeats >= MOST_REPEATS) {
      throw new Finished();
    }
  }
}
