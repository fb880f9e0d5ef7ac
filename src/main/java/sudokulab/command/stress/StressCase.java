package sudokulab.command.stress;

import sudokulab.grid.Puzzle;

/**
 * A puzzle to throw at a solver.
 *
 * @param origin where it came from, such as {@code round 3 (sparse)}
 */
public record StressCase(Puzzle puzzle, String origin) {}
