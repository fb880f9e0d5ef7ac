package sudokulab.compare.stats;

import java.util.List;
import sudokulab.compare.model.Shard;

/**
 * How much of the input a comparison covers.
 *
 * @param unreadable records of the input that were not puzzles
 * @param missing puzzles that the merged journals should have held, but do not
 * @param doubled whether two of the merged journals are of the same shard
 * @param warnings what is amiss with the journals, one sentence each
 */
public record Coverage(
    Shard shard,
    boolean interrupted,
    long unreadable,
    long missing,
    boolean doubled,
    List<String> warnings) {}
