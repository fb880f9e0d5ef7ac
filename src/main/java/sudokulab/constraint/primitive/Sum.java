package sudokulab.constraint.primitive;

/**
 * A linear equation: the digits, each times its weight, add up to the total. Digits may repeat.
 *
 * @param cells at least two, all different
 * @param weights one for each cell, never 0; mostly 1 and -1
 */
@SuppressWarnings("ArrayRecordComponent")
public record Sum(int[] cells, int[] weights, int total) {}
