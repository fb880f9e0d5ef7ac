package sudokulab.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sudokulab.console.Terminal;
import sudokulab.formats.Entries;
import sudokulab.formats.Entry;
import sudokulab.formats.InputException;

/** The options that say how to read puzzles. */
final class InputOptions {
  @Option(names = "--box", paramLabel = "RxC", description = "Box shape, as rows x columns.")
  @Nullable String box;

  /** Opens files, {@code -} for standard input, or puzzles typed as arguments. */
  Entries open(List<String> inputs, Terminal terminal) {
    return new Entries(inputs, terminal.in());
  }

  /** Reads an input that must hold exactly one puzzle. */
  Entry.Good one(String input, Terminal terminal) {
    try (Entries entries = open(List.of(input), terminal)) {
      Entry first = entries.next();
      if (first instanceof Entry.Good good && entries.next() == null) {
        return good;
      }
      throw new InputException(
          first instanceof Entry.Bad bad ? bad.message() : input + ": expected exactly one puzzle");
    }
  }
}
