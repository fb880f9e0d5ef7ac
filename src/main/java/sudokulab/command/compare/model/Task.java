package sudokulab.command.compare.model;

import sudokulab.grid.Puzzle;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;

/**
 * A puzzle that was picked for a comparison.
 *
 * @param index its position, from 0, among the puzzles picked for all shards together
 * @param hint what to try if it has no solution, or ""
 */
public record Task(long index, Origin origin, Puzzle puzzle, Symbols symbols, String hint) {}
