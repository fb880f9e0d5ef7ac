package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.LinearArgument;
import java.util.Arrays;
import java.util.function.Function;
import sudokulab.grid.Grid;

/**
 * A puzzle as a CP-SAT model. The grid must fix the value of every variable: the engine lists
 * assignments, so a helper variable that is left free would multiply the solutions.
 *
 * @param decode reads the grid from the assignment that the engine has just found
 */
record Encoding(CpModelProto proto, Function<CpSolverSolutionCallback, Grid> decode) {
  static Encoding of(CpModel model, LinearArgument[] cells) {
    return new Encoding(
        model.model(),
        found -> Grid.of(Arrays.stream(cells).mapToInt(cell -> (int) found.value(cell)).toArray()));
  }
}
