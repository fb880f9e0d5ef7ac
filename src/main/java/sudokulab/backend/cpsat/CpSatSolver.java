package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.TableConstraintProto;
import java.util.List;
import java.util.function.Predicate;
import sudokulab.backend.spi.Enumerator;
import sudokulab.solver.Tally;

/** Stands in for OR-Tools' {@code CpSolver}, and applies the options and limits of one search. */
final class CpSatSolver {
  private final List<SatParameters> attempts;
  private final Tally tally;
  private Predicate<CpSolverSolutionCallback> wantsMore = found -> false;
  private boolean enough;
  private long branches;

  CpSatSolver(List<SatParameters> attempts, Tally tally) {
    this.attempts = attempts;
    this.tally = tally;
  }

  /** Returns the search of a model by this solver. */
  Enumerator.Model searching(Encoding encoding) {
    return onSolution -> {
      CpSolverStatus status =
          solve(encoding.proto(), found -> onSolution.test(encoding.decode().apply(found)));
      // FEASIBLE and UNKNOWN both mean that the search was cut short, which proves nothing.
      return new Enumerator.Outcome(
          status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE, branches);
    };
  }

  /** Lists solutions. A later attempt finds those of an earlier one again. */
  private CpSolverStatus solve(CpModelProto model, Predicate<CpSolverSolutionCallback> onSolution) {
    wantsMore = onSolution;
    for (SatParameters parameters : attempts) {
      CpSolverStatus status =
          parameters.equals(onOneWorker(parameters.toBuilder()).build())
              ? run(model, parameters, this::take)
              : runWorkers(model.toBuilder(), parameters);
      if (enough || status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE) {
        return status;
      }
    }
    return CpSolverStatus.UNKNOWN;
  }

  /**
   * Workers that enumerate repeat some solutions, miss others and still report {@code OPTIMAL},
   * which would be a false {@code unique}. So they are only asked for one solution, and then for
   * one that differs. Any further ones are listed by a single worker.
   */
  private CpSolverStatus runWorkers(CpModelProto.Builder model, SatParameters parameters) {
    SatParameters findOne = parameters.toBuilder().setEnumerateAllSolutions(false).build();
    for (int asked = 0; asked < 2; asked++) {
      int before = model.getConstraintsCount();
      CpSolverStatus status = run(model.build(), findOne, found -> takeAndForbid(found, model));
      if (enough || model.getConstraintsCount() == before) {
        return status;
      }
    }
    return run(model.build(), onOneWorker(parameters.toBuilder()).build(), this::take);
  }

  /** The other settings also ask for the engine's set of workers, even on one thread. */
  static SatParameters.Builder onOneWorker(SatParameters.Builder parameters) {
    return parameters
        .setNumWorkers(1)
        .clearInterleaveSearch()
        .clearSubsolvers()
        .clearExtraSubsolvers()
        .clearIgnoreSubsolvers()
        .clearFilterSubsolvers()
        .clearUseLsOnly();
  }

  private boolean take(CpSolverSolutionCallback found) {
    enough = !wantsMore.test(found);
    return !enough;
  }

  private boolean takeAndForbid(CpSolverSolutionCallback found, CpModelProto.Builder model) {
    take(found);
    TableConstraintProto.Builder row =
        model.addConstraintsBuilder().getTableBuilder().setNegated(true);
    for (int variable = 0; variable < model.getVariablesCount(); variable++) {
      row.addValues(found.solutionIntegerValue(variable))
          .addExprsBuilder()
          .addVars(variable)
          .addCoeffs(1);
    }
    return false;
  }

  private CpSolverStatus run(
      CpModelProto model,
      SatParameters parameters,
      Predicate<CpSolverSolutionCallback> onSolution) {
    CpSolverResponse response = EngineRun.solve(model, parameters, tally, onSolution);
    branches += response.getNumBranches();
    return response.getStatus();
  }
}
