package sudokulab.backend.mip;

import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.ortools.NativeLibrary;
import sudokulab.backend.spi.Enumerator;
import sudokulab.backend.spi.Rehearsal;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** A MIP solver finds one solution at a time. A row then forbids it, and the solver runs again. */
final class MipBackend implements Backend {
  /** Each such row slows the solver down, so a count splits the puzzle much sooner than SAT's. */
  private static final int PER_RUN = 8;

  private final MipSolver solver;

  private MipBackend(MipSolver solver) {
    this.solver = solver;
  }

  /** Loads the solver, in a worker, or throws to say why it cannot run here. */
  static Backend loaded(MipSolver solver) {
    NativeLibrary.require();
    Backend backend = new MipBackend(solver);
    Rehearsal.of(backend);
    return backend;
  }

  @Override
  public boolean supports(Rules rules) {
    return true;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return Enumerator.search(puzzle, tally, PER_RUN, part -> encode(part, tally));
  }

  private Enumerator.Model encode(Puzzle puzzle, Tally tally) {
    LinearProgram program = new LinearProgram();
    BooleanModel model =
        BooleanModel.state(puzzle, BooleanModel.Strength.IMPLIED, program, new TimeCheck(tally));
    return onSolution -> {
      long nodes = 0;
      while (true) {
        MipSolver.Answer answer = solver.solve(program.build(), tally);
        nodes += answer.nodes();
        if (!answer.feasible()) {
          return new Enumerator.Outcome(answer.infeasible(), nodes);
        }
        Grid solution = model.decode(answer::isOne);
        if (!onSolution.test(solution)) {
          return new Enumerator.Outcome(false, nodes);
        }
        program.atLeastOne(model.excluding(solution));
      }
    };
  }
}
