package sudokulab.backend.spi;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.grid.Puzzle;

/**
 * Traces a search by watching its candidates, so that its deductions need no hooks. It remembers
 * what the tracer was told, and tells it what has changed since.
 */
public final class CandidateTrace {
  /** What the tracer knows: the candidates of each cell, and whether the cell is filled. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Known(long[] candidates, boolean[] filled) {}

  private final Tracer tracer;
  private final Links links;
  private final Deque<Known> beforeGuesses = new ArrayDeque<>();
  private Known known;

  /** Starts from the givens. */
  public CandidateTrace(Puzzle puzzle, Tracer tracer) {
    this.tracer = tracer;
    links = Links.of(puzzle.rules());
    int cellCount = puzzle.rules().cellCount();
    known = new Known(new long[cellCount], new boolean[cellCount]);
    Arrays.fill(known.candidates, Candidates.all(puzzle.size()));
    for (int cell = 0; cell < known.filled.length; cell++) {
      if (puzzle.givens().digit(cell) != 0) {
        fill(cell, puzzle.givens().digit(cell));
      }
    }
  }

  /** Returns null if nobody is watching, so that a search pays one test for each guess. */
  public static @Nullable CandidateTrace of(Puzzle puzzle, Tracer tracer) {
    return tracer == Tracer.NONE ? null : new CandidateTrace(puzzle, tracer);
  }

  /** Reports a guess. */
  public void guess(int cell, int digit) {
    beforeGuesses.push(new Known(known.candidates.clone(), known.filled.clone()));
    tracer.guess(cell, digit);
    fill(cell, digit);
  }

  /** Reports a backtrack, if more than {@code depth} guesses stood. */
  public void backtrack(int depth) {
    if (beforeGuesses.size() > depth) {
      while (beforeGuesses.size() > depth) {
        known = beforeGuesses.pop();
      }
      tracer.backtrack(depth);
    }
  }

  /** Reports that a cell has one digit left, unless that is known. */
  public void fixed(int cell, int digit) {
    if (!known.filled[cell]) {
      tracer.propagated(cell, digit);
      fill(cell, digit);
    }
  }

  /** Reports what a propagation did, given the candidates that it left in each cell. */
  public void propagated(IntToLongFunction candidates, boolean alive) {
    int empty = Tracer.NO_CELL;
    boolean full = true;
    for (int cell = 0; cell < known.filled.length; cell++) {
      long left = candidates.applyAsLong(cell);
      if (Long.bitCount(left) == 1 && (left & known.candidates[cell]) != 0) {
        fixed(cell, Candidates.lowest(left));
      }
      empty = left == 0 ? cell : empty;
      full &= known.filled[cell];
    }
    if (!alive) {
      tracer.contradiction(empty);
    } else if (full) {
      tracer.solution();
    } else {
      ruleOut(candidates);
    }
  }

  /** Reports the candidates that are gone though no peer holds them. */
  public void ruleOut(IntToLongFunction candidates) {
    for (int cell = 0; cell < known.filled.length; cell++) {
      long lost = known.candidates[cell] & ~candidates.applyAsLong(cell);
      if (lost != 0 && !known.filled[cell]) {
        tracer.ruledOut(cell, lost);
        known.candidates[cell] ^= lost;
      }
    }
  }

  private void fill(int cell, int digit) {
    known.filled[cell] = true;
    for (int peer : links.peers(cell)) {
      known.candidates[peer] &= ~Candidates.only(digit);
    }
  }
}
