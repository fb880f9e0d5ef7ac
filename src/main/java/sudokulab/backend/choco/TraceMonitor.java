package sudokulab.backend.choco;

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
import sudokulab.backend.spi.CandidateTrace;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;

/** Turns what Choco tells its monitors into the steps of a trace. */
final class TraceMonitor
    implements IMonitorOpenNode, IMonitorContradiction, IMonitorSolution, IVariableMonitor<IntVar> {
  private final Solver solver;
  private final IntVar[] cells;
  private final CandidateTrace trace;
  private final Tracer tracer;
  private final IdentityHashMap<Variable, Integer> cellOf = new IdentityHashMap<>();

  /** Choco restores this itself, so it is right after a backtrack, a backjump or a restart. */
  private final IStateInt depth;

  private int pathLength;

  TraceMonitor(Solver solver, IntVar[] cells, Puzzle puzzle, Tracer tracer) {
    this.solver = solver;
    this.cells = cells;
    this.tracer = tracer;
    trace = new CandidateTrace(puzzle, tracer);
    depth = solver.getEnvironment().makeInt(0);
    for (int cell = 0; cell < cells.length; cell++) {
      if (!cells[cell].isAConstant()) {
        cellOf.put(cells[cell], cell);
        cells[cell].addMonitor(this);
      }
    }
  }

  @Override
  public void onUpdate(IntVar variable, IEventType event) {
    trace.backtrack(depth.get());
    Integer cell = cellOf.get(variable);
    if (cell != null) {
      reportIfFixed(cell);
    }
  }

  /** Propagation has reached a fixed point. */
  @Override
  public void beforeOpenNode() {
    trace.backtrack(depth.get());
    pathLength = solver.getDecisionPath().size();
    for (int cell = 0; cell < cells.length; cell++) {
      reportIfFixed(cell);
    }
    trace.ruleOut(this::candidates);
  }

  @Override
  public void afterOpenNode() {
    Decision<?> last = solver.getDecisionPath().getLastDecision();
    Integer cell = cellOf.get(last.getDecisionVariable());
    if (solver.getDecisionPath().size() > pathLength
        && cell != null
        && last instanceof IntDecision decision) {
      depth.add(1);
      trace.guess(cell, decision.getDecisionValue());
    }
  }

  @Override
  public void onContradiction(ContradictionException contradiction) {
    trace.backtrack(depth.get());
    tracer.contradiction(cellOf.getOrDefault(contradiction.v, Tracer.NO_CELL));
  }

  @Override
  public void onSolution() {
    tracer.solution();
  }

  private void reportIfFixed(int cell) {
    if (cells[cell].isInstantiated()) {
      trace.fixed(cell, cells[cell].getValue());
    }
  }

  private long candidates(int cell) {
    long candidates = 0;
    for (int digit = cells[cell].getLB(); digit <= cells[cell].getUB(); digit++) {
      candidates |= cells[cell].contains(digit) ? Candidates.only(digit) : 0;
    }
    return candidates;
  }
}
