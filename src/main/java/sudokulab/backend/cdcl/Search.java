package sudokulab.backend.cdcl;

import java.util.function.Supplier;
import sudokulab.backend.cover.Groups;
import sudokulab.grid.Grid;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * The main loop: deduce, and guess when nothing more follows. At a conflict, learn a clause that
 * explains it, and jump back to the earliest level at which that clause deduces something.
 *
 * <p>After a solution, the last guess is taken back and struck, as in plain backtracking. That
 * strike is all that keeps the solution from being found again, so no jump may take it back: its
 * level becomes the {@link #floor}. Counting therefore needs no memory for the solutions found.
 */
final class Search {
  /** A restart takes back the guesses, so that they are made again with what has been learned. */
  private static final int CONFLICTS_PER_RESTART = 100;

  private static final int STEPS_PER_LOOK_AT_THE_CLOCK = 16;

  private final Trail trail;
  private final GroupPropagator groups;
  private final LearnedClauses clauses = new LearnedClauses();
  private final ClausePropagator propagator;
  private final Activities activities;
  private final Target target;
  private final Analysis analysis;
  private final Supplier<Grid> solution;

  /** The lowest level to which a jump or a restart may go. */
  private int floor;

  private long guesses;
  private long restarts;
  private long conflictsLeft = CONFLICTS_PER_RESTART;

  Search(Groups cover) {
    int candidates = cover.candidateCount();
    trail = new Trail(candidates);
    groups = new GroupPropagator(cover, trail);
    propagator = new ClausePropagator(candidates, clauses, trail, groups);
    activities = new Activities(candidates, trail, groups);
    target = new Target(cover, trail);
    analysis = new Analysis(cover, trail, clauses, activities);
    solution = () -> cover.grid(candidate -> trail.isTrue(Literal.placed(candidate)));
  }

  Result run(Tally tally, long mostGuesses) {
    for (long step = 0; guesses <= mostGuesses; step++) {
      if (step % STEPS_PER_LOOK_AT_THE_CLOCK == 0 && tally.outOfTime()) {
        break;
      }
      int conflict = propagator.propagate();
      if (conflict != Reason.NONE && trail.level() > floor) {
        learn(conflict);
      } else if (conflict != Reason.NONE || !guess()) {
        // Nothing is left to try under these guesses: they gave a solution, or they cannot.
        if (conflict == Reason.NONE && !recordSolution(tally)) {
          break;
        }
        if (trail.level() == 0) {
          return tally.finish(true, guesses);
        }
        reverseLastGuess();
      }
    }
    return tally.finish(false, guesses);
  }

  /**
   * Places a candidate, or returns false if none is open. A guess is never a strike, since a
   * placement settles dozens of candidates and a strike settles one.
   */
  private boolean guess() {
    restartIfDue();
    int candidate = activities.bestGuess();
    if (candidate >= 0) {
      guesses++;
      trail.openLevel();
      groups.assign(
          Literal.placed(target.choose(groups.smallestGroupOf(candidate), candidate)), Reason.NONE);
    }
    return candidate >= 0;
  }

  private boolean recordSolution(Tally tally) {
    clauses.noteSolution();
    return tally.found(solution);
  }

  private void learn(int conflict) {
    target.update();
    int[] literals = analysis.learn(conflict);
    if (literals.length == 1) {
      backtrack(floor);
      groups.assign(literals[0], Reason.NONE);
    } else {
      int clause = clauses.add(literals, analysis.levelCount());
      propagator.watch(clause);
      backtrack(Math.max(floor, trail.levelOf(Literal.candidate(literals[1]))));
      groups.assign(literals[0], Reason.of(Reason.CLAUSE, clause));
    }
    activities.decay();
    conflictsLeft--;
  }

  private void reverseLastGuess() {
    int guess = trail.literalAt(trail.lastLevelStart());
    floor = trail.level() - 1;
    backtrack(floor);
    groups.assign(Literal.not(guess), Reason.NONE);
  }

  private void restartIfDue() {
    if (conflictsLeft <= 0) {
      backtrack(floor);
      target.loosen();
      conflictsLeft = CONFLICTS_PER_RESTART * luby(++restarts + 1);
    }
    if (clauses.hasTooMany()) {
      // Clauses move, but no analysis reads the clause behind a literal at or below the floor.
      backtrack(floor);
      propagator.forgetHalf();
    }
  }

  /** Returns term n of 1, 1, 2, 1, 1, 2, 4, 1, 1, 2... Most runs are short, and a few are long. */
  private static long luby(long n) {
    long half = Long.highestOneBit(n);
    return n == 2 * half - 1 ? half : luby(n - half + 1);
  }

  private void backtrack(int level) {
    groups.backtrack(level);
    propagator.trailShrank();
  }
}
