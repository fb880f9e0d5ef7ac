package sudokulab.run;

import java.util.List;
import sudokulab.grid.Grid;

/**
 * The judge's finding on one puzzle.
 *
 * @param faults at most one for each backend
 * @param solutions the distinct verified solutions from all backends
 * @param uniquenessUnconfirmed whether it is confirmed, but only one backend sought a second
 *     solution
 */
public record Judgement(
    Agreement agreement, List<Fault> faults, List<Grid> solutions, boolean uniquenessUnconfirmed) {}
