package sudokulab.command.stress;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;

/**
 * A puzzle to test a solver with.
 *
 * @param origin where it came from, such as {@code round 3 (sparse)}
 * @param steep whether it is so hard that slowness on it is no fault
 */
public record StressCase(Puzzle puzzle, PuzzleKind kind, String origin, boolean steep) {
  /** Returns the puzzles of the user's own files, and passes on the message of each bad record. */
  public static Stream<StressCase> from(Entries entries, Consumer<String> onBadRecord) {
    return Stream.generate(entries::next)
        .takeWhile(Objects::nonNull)
        .mapMulti(
            (entry, cases) -> {
              if (entry instanceof Entry.Good good) {
                cases.accept(
                    new StressCase(
                        good.puzzle(), PuzzleKind.FILE, good.origin().toString(), false));
              } else if (entry instanceof Entry.Bad bad) {
                onBadRecord.accept(bad.message());
              }
            });
  }
}
