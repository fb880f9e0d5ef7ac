package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.SatParameters;
import java.util.Optional;
import java.util.function.Predicate;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.spi.Enumerator;
import sudokulab.spi.Settings;

/** Joins the options to an encoding and to the engine's parameters. */
final class CpSatBackend implements Backend {
  private final Settings settings;
  private volatile boolean rehearsed;

  CpSatBackend(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Optional<String> load() {
    Optional<String> problem = NativeLibrary.problem();
    if (problem.isEmpty() && !rehearsed) {
      // The first solve loads protobuf's classes, which takes as long as a hundred solves.
      search(Puzzle.classic(Grid.empty(Rules.MIN_SIZE)), new Tally(Limits.DEFAULT));
      rehearsed = true;
    }
    return problem;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return Enumerator.search(puzzle, tally, part -> encode(part, tally));
  }

  private Enumerator.Model encode(Puzzle puzzle, Tally tally) {
    boolean implied = settings.flag("implied");
    Encoding encoding =
        settings.choice("encoding").equals("int")
            ? new IntegerModel(puzzle, implied)
            : new BooleanModel(puzzle, implied);
    CpModelProto model = encoding.proto();
    SatParameters parameters = Tuning.of(settings, tally.limits());
    return onSolution -> {
      Predicate<CpSolverSolutionCallback> decoded =
          assignment -> onSolution.test(encoding.decode(assignment));
      return parameters.getNumWorkers() == 1
          ? EngineRun.solve(model, parameters, tally, decoded)
          : new SeveralWorkers(model, decoded).solve(parameters, tally);
    };
  }
}
