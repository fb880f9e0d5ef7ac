package sudokulab.backend.cpsat;

import java.util.Optional;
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
  public boolean supports(Rules rules) {
    return true;
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return Enumerator.search(puzzle, tally, part -> encode(part, tally));
  }

  private Enumerator.Model encode(Puzzle puzzle, Tally tally) {
    boolean implied = settings.flag("implied");
    Encoding encoding =
        settings.choice("encoding").equals("bool")
            ? new BooleanModel(puzzle, implied).encoding()
            : integers(puzzle, implied);
    return onSolution -> {
      CpSatSolver solver = new CpSatSolver(Tuning.attempts(settings, tally.limits()), tally);
      boolean exhausted = CpSatTextbook.search(encoding, solver, onSolution);
      return new Outcome(exhausted, solver.branches());
    };
  }

  private static Encoding integers(Puzzle puzzle, boolean implied) {
    Encoding textbook = CpSatTextbook.encode(puzzle);
    return implied ? ImpliedOnIntegers.add(textbook, puzzle.rules()) : textbook;
  }
}
