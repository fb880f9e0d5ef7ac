package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import java.util.function.Function;
import sudokulab.grid.Grid;

/**
 * A puzzle as a CP-SAT model. The grid must fix the value of every variable: the engine lists
 * assignments, so a helper variable that is left free would multiply the solutions.
 *
 * @param decode reads the grid from the assignment that the engine has just found
 */
record Encoding(CpModelProto proto, Function<CpSolverSolutionCallback, Grid> decode) {}
