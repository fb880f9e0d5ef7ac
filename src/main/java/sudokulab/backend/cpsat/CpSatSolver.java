package sudokulab.backend.cpsat;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.TableConstraintProto;
import java.util.function.Predicate;
import sudokulab.backend.spi.Enumerator.Outcome;
import sudokulab.solver.Tally;

/**
 * A search with more than one worker. When they enumerate, they repeat some solutions, miss others
 * and still report {@code OPTIMAL}, which would be a false {@code unique}. So they are only asked
 * for one solution, and then for one that differs. Any further ones are listed by a single worker.
 */
final class CpSatSolver {
  private final CpModelProto.Builder model;
  private final Predicate<CpSolverSolutionCallback> onSolution;
  private boolean wantsAnother;

  CpSatSolver(CpModelProto model, Predicate<CpSolverSolutionCallback> onSolution) {
    this.model = model.toBuilder();
    this.onSolution = onSolution;
  }

  Outcome solve(SatParameters parameters, Tally tally) {
    SatParameters findOne = parameters.toBuilder().setEnumerateAllSolutions(false).build();
    long branches = 0;
    for (int asked = 0; asked < 2; asked++) {
      wantsAnother = false;
      Outcome outcome = EngineRun.solve(model.build(), findOne, tally, this::takeAndForbid);
      branches += outcome.nodes();
      if (!wantsAnother) {
        return new Outcome(outcome.exhausted(), branches);
      }
    }
    SatParameters alone = parameters.toBuilder().setNumWorkers(1).build();
    Outcome rest = EngineRun.solve(model.build(), alone, tally, onSolution);
    return new Outcome(rest.exhausted(), branches + rest.nodes());
  }

  private boolean takeAndForbid(CpSolverSolutionCallback assignment) {
    wantsAnother = onSolution.test(assignment);
    TableConstraintProto.Builder forbidden = TableConstraintProto.newBuilder().setNegated(true);
    for (int variable = 0; variable < model.getVariablesCount(); variable++) {
      forbidden.addExprsBuilder().addVars(variable).addCoeffs(1);
      forbidden.addValues(assignment.solutionIntegerValue(variable));
    }
    model.addConstraints(ConstraintProto.newBuilder().setTable(forbidden));
    return false;
  }
}
