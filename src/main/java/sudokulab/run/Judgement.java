package sudokulab.run;

import java.util.List;
import sudokulab.grid.Grid;

/**
 * The judge's finding on one puzzle.
 *
 * @param faults at most one for each backend
 * @param solutions the distinct verified solutions
 */
public record Judgement(Support support, List<Fault> faults, List<Grid> solutions) {
  /** Returns how the backends' claims stand together. */
  public Agreement agreement() {
    return support.agreement();
  }
}
