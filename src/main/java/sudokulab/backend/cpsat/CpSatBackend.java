package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.analysis.Constraints;
import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.ortools.NativeLibrary;
import sudokulab.backend.spi.Enumerator;
import sudokulab.backend.spi.Rehearsal;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.textbook.CpSatModel;

/** Joins the options to an encoding and to the engine's parameters. */
final class CpSatBackend implements Backend {
  private final Settings settings;
  private volatile boolean rehearsed;

  /**
   * Null if the user has set none, so that no class of the engine is needed before {@link #load}.
   */
  private final @Nullable SatParameters own;

  CpSatBackend(Settings settings) {
    this.settings = settings;
    this.own = settings.parameters().isEmpty() ? null : Parameters.parse(settings.parameters());
    if (own != null && NativeLibrary.problem().isEmpty()) {
      // Only the engine knows the range of each value.
      attempts(Limits.DEFAULT).forEach(EngineRun::check);
    }
  }

  @Override
  public Optional<String> load() {
    Optional<String> problem = NativeLibrary.problem();
    if (problem.isEmpty() && !rehearsed) {
      Rehearsal.of(this);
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
            ? booleans(puzzle, implied, new TimeCheck(tally))
            : integers(puzzle, implied, new TimeCheck(tally));
    return new CpSatSolver(attempts(tally.limits()), tally).searching(encoding);
  }

  private List<SatParameters> attempts(Limits limits) {
    return Tuning.attempts(
        settings, own == null ? SatParameters.getDefaultInstance() : own, limits);
  }

  private static Encoding booleans(Puzzle puzzle, boolean implied, Runnable timeCheck) {
    ProtoModel proto = new ProtoModel();
    BooleanModel model =
        BooleanModel.state(
            puzzle,
            implied ? BooleanModel.Strength.IMPLIED : BooleanModel.Strength.EXTENDED,
            proto,
            timeCheck);
    return new Encoding(proto.build(), found -> model.decode(found::solutionBooleanValue));
  }

  private static Encoding integers(Puzzle puzzle, boolean implied, Runnable timeCheck) {
    CpModel model = new CpModel();
    IntVar[] cells = new CpSatModel().build(model, puzzle);
    new IntegerPrimitives(model, cells, timeCheck)
        .add(Constraints.lower(puzzle.rules(), timeCheck), puzzle.size());
    Encoding textbook = Encoding.of(model, cells);
    return implied ? ImpliedOnIntegers.add(textbook, puzzle.rules()) : textbook;
  }
}
