package sudokulab.backend.cpsat;

import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolverSolutionCallback;
import sudokulab.grid.Grid;

/**
 * A puzzle as a CP-SAT model. The grid must fix the value of every variable: the engine lists
 * assignments, so a helper variable that is left free would multiply the solutions.
 */
interface Encoding {
  CpModelProto proto();

  /** Reads the grid from the assignment that the engine has just found. */
  Grid decode(CpSolverSolutionCallback assignment);
}
