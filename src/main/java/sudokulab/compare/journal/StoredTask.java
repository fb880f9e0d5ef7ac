package sudokulab.compare.journal;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.Task;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.io.read.Puzzles;

/**
 * A stored {@link Task}. Grids are stored in the standard symbols.
 *
 * @param symbols the input's own symbols, if they are others
 */
record StoredTask(
    long index,
    long line,
    String puzzle,
    @JsonSetter(nulls = Nulls.SET) @Nullable String symbols,
    @JsonSetter(nulls = Nulls.SET) @Nullable String hint) {
  static StoredTask of(Task task) {
    int size = task.puzzle().size();
    return new StoredTask(
        task.index(),
        task.origin().line(),
        Puzzles.toText(task.puzzle()),
        task.symbols().equals(Symbols.standard(size)) ? null : spell(task.symbols(), size),
        task.hint().isEmpty() ? null : task.hint());
  }

  private static String spell(Symbols symbols, int size) {
    String alphabet =
        IntStream.rangeClosed(1, size).mapToObj(symbols::symbol).collect(Collectors.joining());
    return alphabet.length() == size ? alphabet : "numbers";
  }

  Task task(Header header) {
    Puzzle parsed = puzzle(puzzle);
    return new Task(
        index,
        new Origin(header.fileOf(index), line),
        parsed,
        symbols == null ? Symbols.standard(parsed.size()) : Symbols.named(symbols),
        hint == null ? "" : hint);
  }

  static Puzzle puzzle(String text) {
    return text.startsWith("{") ? Puzzles.parse(text) : Puzzle.classic(grid(text));
  }

  /** Undoes {@link Grid#toString}. The readers of users' files would have to guess the symbols. */
  static Grid grid(String text) {
    IntStream digits =
        text.contains(" ")
            ? Arrays.stream(text.split(" "))
                .mapToInt(cell -> cell.equals(".") ? 0 : Integer.parseInt(cell))
            : text.chars()
                .map(cell -> cell == '.' ? 0 : Character.digit(cell, Character.MAX_RADIX));
    return Grid.of(digits.toArray());
  }
}
