package sudokulab.trace;

import java.util.ArrayList;
import java.util.List;
import sudokulab.analysis.Candidates;
import sudokulab.backend.spi.Tracer;
import sudokulab.trace.TraceStep.Kind;

/** Keeps the steps of one search, and stops the search when it has too many. */
final class Recorder implements Tracer {
  /** Thrown through the search at the first step past the cap. */
  static final class Full extends RuntimeException {}

  private record Guess(int cell, int digit) {}

  private final int cap;
  private final List<TraceStep> steps = new ArrayList<>();
  private final List<Guess> openGuesses = new ArrayList<>();
  private boolean cut;

  Recorder(int cap) {
    this.cap = cap;
  }

  List<TraceStep> steps() {
    return steps;
  }

  boolean wasCut() {
    return cut;
  }

  @Override
  public void guess(int cell, int digit) {
    openGuesses.add(new Guess(cell, digit));
    add(Kind.GUESS, cell, Candidates.only(digit), TraceStep.NONE);
  }

  @Override
  public void nakedSingle(int cell, int digit) {
    add(Kind.NAKED_SINGLE, cell, Candidates.only(digit), TraceStep.NONE);
  }

  @Override
  public void hiddenSingle(int cell, int digit, int house) {
    add(Kind.HIDDEN_SINGLE, cell, Candidates.only(digit), house);
  }

  @Override
  public void propagated(int cell, int digit) {
    add(Kind.PROPAGATED, cell, Candidates.only(digit), TraceStep.NONE);
  }

  @Override
  public void ruledOut(int cell, long digits) {
    add(Kind.RULED_OUT, cell, digits, TraceStep.NONE);
  }

  @Override
  public void noCandidate(int cell) {
    add(Kind.NO_CANDIDATE, cell, 0, TraceStep.NONE);
  }

  @Override
  public void noPlace(int house, int digit) {
    add(Kind.NO_PLACE, TraceStep.NONE, Candidates.only(digit), house);
  }

  @Override
  public void contradiction(int cell) {
    add(Kind.CONTRADICTION, cell, 0, TraceStep.NONE);
  }

  @Override
  public void backtrack(int depth) {
    Guess undone = openGuesses.get(depth);
    openGuesses.subList(depth, openGuesses.size()).clear();
    add(Kind.BACKTRACK, undone.cell(), Candidates.only(undone.digit()), TraceStep.NONE);
  }

  @Override
  public void solution() {
    add(Kind.SOLUTION, TraceStep.NONE, 0, TraceStep.NONE);
  }

  private void add(Kind kind, int cell, long digits, int house) {
    if (steps.size() == cap) {
      cut = true;
      throw new Full();
    }
    steps.add(new TraceStep(kind, cell, digits, house, openGuesses.size()));
  }
}
