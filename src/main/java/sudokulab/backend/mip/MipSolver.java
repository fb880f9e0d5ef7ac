package sudokulab.backend.mip;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import sudokulab.solver.Tally;

/** The MIP solvers that come with OR-Tools, and one call of them. */
enum MipSolver {
  /**
   * Its own handler would take Ctrl-C away from the JVM. On puzzles with sums, cutting planes cost
   * more time than they save.
   */
  SCIP("misc/catchctrlc = FALSE\nseparating/maxrounds = 0\nseparating/maxroundsroot = 0"),
  /** It would print a banner on standard output. */
  HIGHS("output_flag=false"),
  CBC("");

  /** Neither feasible nor infeasible means that the solver was stopped. */
  record Answer(MPSolutionResponse response, long nodes) {
    static Answer stopped(long nodes) {
      return new Answer(
          MPSolutionResponse.newBuilder()
              .setStatus(MPSolverResponseStatus.MPSOLVER_NOT_SOLVED)
              .build(),
          nodes);
    }

    boolean feasible() {
      return response.getStatus() == MPSolverResponseStatus.MPSOLVER_OPTIMAL
          || response.getStatus() == MPSolverResponseStatus.MPSOLVER_FEASIBLE;
    }

    boolean infeasible() {
      return response.getStatus() == MPSolverResponseStatus.MPSOLVER_INFEASIBLE;
    }

    /** The values are floating-point numbers, and may be a little off 0 or 1. */
    boolean isOne(int variable) {
      return response.getVariableValue(variable - 1) > 0.5;
    }
  }

  private final String parameters;

  MipSolver(String parameters) {
    this.parameters = parameters;
  }

  /** Looks for one solution. */
  Answer solve(MPModelProto program, Tally tally) {
    if (tally.outOfTime()) {
      return Answer.stopped(0);
    }
    MPSolver solver = MPSolver.createSolver(name());
    try {
      String problem = solver.loadModelFromProto(program);
      if (!problem.isEmpty()) {
        throw new IllegalStateException(this + " refused the model: " + problem);
      }
      solver.setSolverSpecificParametersAsString(parameters);
      // The others are stopped by killing their worker. CBC's own limit counts the processor time
      // of all threads, and at that of HiGHS the Java wrapper throws.
      if (this == SCIP) {
        // 0 would mean no limit.
        solver.setTimeLimit(tally.timeLeft().toMillis() + 1);
      }
      solver.solve();
      return checked(
          new Answer(solver.createSolutionResponseProto(), Math.max(0, solver.nodes())), tally);
    } finally {
      solver.delete();
    }
  }

  /** An "infeasible" from a run that may have been stopped is not trusted. */
  private Answer checked(Answer answer, Tally tally) {
    if (!answer.feasible() && tally.outOfTime()) {
      return Answer.stopped(answer.nodes());
    }
    if (!answer.feasible() && !answer.infeasible()) {
      throw new IllegalStateException(this + " ended with " + answer.response().getStatus());
    }
    return answer;
  }
}
