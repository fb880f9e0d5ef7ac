package sudokulab.backend.choco;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.IdentityHashMap;
import org.chocosolver.memory.IStateInt;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.loop.monitors.IMonitorContradiction;
import org.chocosolver.solver.search.loop.monitors.IMonitorOpenNode;
import org.chocosolver.solver.search.loop.monitors.IMonitorSolution;
import org.chocosolver.solver.search.strategy.decision.Decision;
import org.chocosolver.solver.search.strategy.decision.IntDecision;
import org.chocosolver.solver.variables.IVariableMonitor;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.IEventType;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Links;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/** Turns what Choco tells its monitors into the steps of a trace. */
final class TraceMonitor
    implements IMonitorOpenNode, IMonitorContradiction, IMonitorSolution, IVariableMonitor<IntVar> {
  /** The grid as the trace has told it so far. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Shown(long[] candidates, BitSet filled) {
    Shown copy() {
      return new Shown(candidates.clone(), (BitSet) filled.clone());
    }
  }

  private final Solver solver;
  private final IntVar[] cells;
  private final Links links;
  private final Tracer tracer;
  private final IdentityHashMap<Variable, Integer> cellOf = new IdentityHashMap<>();

  /** Choco restores this itself, so it is right after a backtrack, a backjump or a restart. */
  private final IStateInt depth;

  private final Deque<Shown> shownBeforeGuess = new ArrayDeque<>();
  private Shown shown;
  private int pathLength;

  TraceMonitor(Solver solver, IntVar[] cells, Puzzle puzzle, Tracer tracer) {
    this.solver = solver;
    this.cells = cells;
    this.tracer = tracer;
    links = Links.of(puzzle.rules());
    depth = solver.getEnvironment().makeInt(0);
    shown = new Shown(new long[cells.length], new BitSet());
    Arrays.fill(shown.candidates(), Candidates.all(puzzle.size()));
    for (int cell = 0; cell < cells.length; cell++) {
      if (puzzle.givens().digit(cell) != 0) {
        fill(cell, puzzle.givens().digit(cell));
      }
      if (!cells[cell].isAConstant()) {
        cellOf.put(cells[cell], cell);
        cells[cell].addMonitor(this);
      }
    }
  }

  @Override
  public void onUpdate(IntVar variable, IEventType event) {
    catchUp();
    Integer cell = cellOf.get(variable);
    if (cell != null) {
      reportIfFixed(cell);
    }
  }

  /** Propagation has reached a fixed point. */
  @Override
  public void beforeOpenNode() {
    catchUp();
    pathLength = solver.getDecisionPath().size();
    for (int cell = 0; cell < cells.length; cell++) {
      reportIfFixed(cell);
    }
    for (int cell = 0; cell < cells.length; cell++) {
      long gone = 0;
      for (int digit : Candidates.digits(shown.candidates()[cell])) {
        gone |= cells[cell].contains(digit) ? 0 : Candidates.only(digit);
      }
      if (gone != 0) {
        shown.candidates()[cell] ^= gone;
        tracer.ruledOut(cell, gone);
      }
    }
  }

  @Override
  public void afterOpenNode() {
    Decision<?> last = solver.getDecisionPath().getLastDecision();
    Integer cell = cellOf.get(last.getDecisionVariable());
    if (solver.getDecisionPath().size() > pathLength
        && cell != null
        && last instanceof IntDecision decision) {
      shownBeforeGuess.push(shown.copy());
      depth.add(1);
      fill(cell, decision.getDecisionValue());
      tracer.guess(cell, decision.getDecisionValue());
    }
  }

  @Override
  public void onContradiction(ContradictionException contradiction) {
    catchUp();
    tracer.contradiction(cellOf.getOrDefault(contradiction.v, Tracer.NO_CELL));
  }

  @Override
  public void onSolution() {
    tracer.solution();
  }

  private void catchUp() {
    if (shownBeforeGuess.size() > depth.get()) {
      while (shownBeforeGuess.size() > depth.get()) {
        shown = shownBeforeGuess.pop();
      }
      tracer.backtrack(depth.get());
    }
  }

  private void reportIfFixed(int cell) {
    if (!shown.filled().get(cell) && cells[cell].isInstantiated()) {
      fill(cell, cells[cell].getValue());
      tracer.propagated(cell, cells[cell].getValue());
    }
  }

  private void fill(int cell, int digit) {
    shown.filled().set(cell);
    shown.candidates()[cell] = 0;
    for (int peer : links.peers(cell)) {
      shown.candidates()[peer] &= ~Candidates.only(digit);
    }
  }
}
