package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import sudokulab.backend.spi.Enumerator;
import sudokulab.backend.spi.Enumerator.Outcome;
import sudokulab.backend.spi.Settings;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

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
            ? new CpSatTextbook(puzzle, implied)
            : new BooleanModel(puzzle, implied);
    CpModelProto model = encoding.proto();
    List<SatParameters> attempts = Tuning.attempts(settings, tally.limits());
    return onSolution -> {
      AtomicBoolean wantsMore = new AtomicBoolean(true);
      Predicate<CpSolverSolutionCallback> decoded =
          assignment -> {
            wantsMore.set(onSolution.test(encoding.decode(assignment)));
            return wantsMore.get();
          };
      Outcome outcome = new Outcome(false, 0);
      // A later attempt finds the solutions of an earlier one again, and the enumerator drops them.
      for (int i = 0; i < attempts.size() && wantsMore.get() && !outcome.exhausted(); i++) {
        Outcome next =
            attempts.get(i).getNumWorkers() == 1
                ? EngineRun.solve(model, attempts.get(i), tally, decoded)
                : new CpSatSolver(model, decoded).solve(attempts.get(i), tally);
        outcome = new Outcome(next.exhausted(), outcome.nodes() + next.nodes());
      }
      return outcome;
    };
  }
}
