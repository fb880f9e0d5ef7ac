package sudokulab.backend.sat;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import sudokulab.backend.encoding.Cnf;
import sudokulab.backend.encoding.Dimacs;
import sudokulab.backend.spi.Enumerator;
import sudokulab.grid.Grid;
import sudokulab.solver.Tally;

/** One Sat4j solver: it finds a solution, is told "not that one", and looks again. */
final class SatRun implements Enumerator.Model {
  private final Cnf cnf;
  private final Tally tally;
  private final @Nullable Consumer<String> proof;
  private final ISolver solver = SolverFactory.newDefault();
  private boolean contradicted;
  private long decisions;

  /** With a {@code proof}, it writes each clause that it learns or forgets there, as DRAT. */
  SatRun(Cnf cnf, Tally tally, @Nullable Consumer<String> proof) {
    this.cnf = cnf;
    this.proof = proof;
    this.tally = tally;
    // A limit in seconds would start a timer thread, with a fresh allowance, for each solution.
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.setSearchListener(new Watch());
    solver.newVar(cnf.gridVariables());
    cnf.write(this::add);
  }

  @Override
  public Enumerator.Outcome search(Predicate<Grid> onSolution) {
    try {
      return new Enumerator.Outcome(exhaust(onSolution), decisions);
    } catch (TimeoutException | CancellationException e) {
      return new Enumerator.Outcome(false, decisions);
    } finally {
      // The solver is not needed again, though its caller may go on searching for a long time.
      solver.expireTimeout();
      solver.reset();
    }
  }

  private boolean exhaust(Predicate<Grid> onSolution) throws TimeoutException {
    while (!contradicted && solver.isSatisfiable()) {
      Grid solution = cnf.model().decode(solver::model);
      if (!onSolution.test(solution) || tally.outOfTime()) {
        return false;
      }
      add(cnf.model().excluding(solution));
    }
    log("", new int[0]);
    return true;
  }

  private void add(int[] clause) {
    try {
      if (!contradicted) {
        solver.addClause(new VecInt(clause));
      }
    } catch (ContradictionException e) {
      // This is an answer, not a failure: there is no further solution.
      contradicted = true;
    }
  }

  private void log(String prefix, int[] clause) {
    if (proof != null) {
      proof.accept(prefix + Dimacs.line(clause));
    }
  }

  private void log(String prefix, IConstr clause) {
    if (proof != null) {
      log(
          prefix,
          IntStream.range(0, clause.size())
              .map(i -> LiteralsUtils.toDimacs(clause.get(i)))
              .toArray());
    }
  }

  /**
   * Counts decisions, logs the proof, and keeps the one deadline that all calls of the solver
   * share.
   */
  private final class Watch extends SearchListenerAdapter<ISolverService> {
    @Override
    public void assuming(int literal) {
      decisions++;
    }

    @Override
    public void learn(IConstr clause) {
      log("", clause);
    }

    @Override
    public void learnUnit(int literal) {
      log("", new int[] {literal});
    }

    @Override
    public void delete(IConstr clause) {
      log("d ", clause);
    }

    /** {@code expireTimeout} would drop a counter that Sat4j needs at this step's conflict. */
    @Override
    public void beginLoop() {
      if (tally.outOfTime()) {
        throw new CancellationException();
      }
    }
  }
}
