package sudokulab.backend.cpsat;

import java.util.Optional;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.spi.Settings;

/** Joins the options to an encoding and to the engine's parameters. */
final class CpSatBackend implements Backend {
  private final Settings settings;

  CpSatBackend(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Optional<String> load() {
    return NativeLibrary.problem();
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return new Enumeration(this::encode, Parameters.of(settings, puzzle.rules()), tally)
        .run(puzzle);
  }

  private Encoding encode(Puzzle puzzle) {
    boolean implied = settings.flag("implied");
    return settings.choice("encoding").equals("int")
        ? new IntegerModel(puzzle, implied)
        : new BooleanModel(puzzle, implied);
  }
}
