package sudokulab.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;

/** The records of some inputs, in order, read as they are asked for. */
public final class Entries implements AutoCloseable {
  private final Deque<Entry> entries = new ArrayDeque<>();

  /** Opens the inputs. */
  public Entries(List<String> inputs, InputStream in) {
    for (String input : inputs) {
      try {
        String text =
            input.equals("-")
                ? new String(in.readAllBytes(), StandardCharsets.UTF_8)
                : input.matches("[0-9A-Z.]{16,}") ? input : Files.readString(Path.of(input));
        int number = 0;
        for (String line : text.lines().toList()) {
          number++;
          if (!line.isBlank() && !line.startsWith("#")) {
            Puzzle puzzle = Puzzles.parse(line.split("[\\s,;:#]", 2)[0]);
            entries.add(
                new Entry.Good(
                    new Origin(input, number), puzzle, Symbols.standard(puzzle.size()), true));
          }
        }
      } catch (IOException e) {
        throw new InputException(input + ": cannot be read");
      }
    }
  }

  /** Returns the next record, or null at the end. */
  public @Nullable Entry next() {
    return entries.poll();
  }

  /** Returns roughly how much of the input has been read, from 0 to 1, or -1 if that is unknown. */
  public double fractionRead() {
    return -1;
  }

  @Override
  public void close() {}
}
