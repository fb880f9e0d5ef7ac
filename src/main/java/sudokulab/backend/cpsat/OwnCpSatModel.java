package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.TableConstraint;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import sudokulab.backend.spi.BuiltModel;
import sudokulab.backend.spi.Enumerator;
import sudokulab.backend.spi.StatedRules;
import sudokulab.backend.spi.TimeCheck;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.model.CpSatSudoku;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** Runs a user's CP-SAT model as the built-in ones are run. The native library must be loaded. */
public final class OwnCpSatModel implements Backend {
  private final Supplier<CpSatSudoku> models;
  private final StatedRules stated;
  private final long seed;

  /** Takes a way to make a new model for each puzzle. */
  public OwnCpSatModel(Supplier<CpSatSudoku> models, long seed) {
    this.models = models;
    this.seed = seed;
    CpSatSudoku sample = models.get();
    stated = new StatedRules(sample.rules(), sample.addOtherRules());
  }

  @Override
  public boolean supports(Rules rules) {
    return stated.cover(rules);
  }

  @Override
  public Result search(Puzzle puzzle, Tally tally) {
    return Enumerator.search(
        puzzle,
        tally,
        part -> Enumerator.withoutRepeats(excluded -> encode(part, excluded, tally)));
  }

  private Enumerator.Model encode(Puzzle puzzle, Set<Grid> excluded, Tally tally) {
    CpSatSudoku own = models.get();
    CpModel model = new CpModel();
    LinearArgument[] cells = own.build(model, puzzle);
    BuiltModel.check(puzzle, cells, model.hasObjective());
    if (stated.leavesOthers(puzzle.rules())) {
      Runnable timeCheck = new TimeCheck(tally);
      new IntegerPrimitives(model, variables(model, cells), timeCheck)
          .add(stated.lowerOthers(puzzle.rules(), timeCheck), puzzle.size());
    }
    if (!excluded.isEmpty()) {
      TableConstraint forbidden = model.addForbiddenAssignments(variables(model, cells));
      excluded.forEach(grid -> forbidden.addTuple(grid.digits()));
    }
    SatParameters.Builder parameters = Tuning.defaults(seed);
    own.configure(parameters);
    Parameters.withOneNameForWorkers(parameters);
    List<SatParameters> attempts = List.of(Tuning.forListing(parameters, tally.limits()).build());
    return new CpSatSolver(attempts, tally).searching(Encoding.of(model, cells));
  }

  /** A table or an automaton takes variables, but a cell may be a sum of Booleans. */
  private static IntVar[] variables(CpModel model, LinearArgument[] cells) {
    IntVar[] variables = new IntVar[cells.length];
    for (int cell = 0; cell < cells.length; cell++) {
      if (cells[cell] instanceof IntVar variable) {
        variables[cell] = variable;
      } else {
        variables[cell] = model.newIntVar(0, Rules.MAX_SIZE, "");
        model.addEquality(variables[cell], cells[cell]);
      }
    }
    return variables;
  }
}
