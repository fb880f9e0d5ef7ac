package sudokulab.cli.options;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;
import sudokulab.io.Symbols;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.run.PictureSolver;

/** The options that say how to read puzzles. */
public final class InputOptions {
  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "RULE",
      description =
          "Rules to add to every puzzle, such as diagonal, windoku, antiknight or"
              + " nonconsecutive. Give classic to say that there are no other rules.")
  List<String> rules = new ArrayList<>();

  @Option(
      names = "--box",
      paramLabel = "RxC",
      description = "Box shape, as rows x columns, such as 3x2.")
  @Nullable String box;

  @Option(
      names = "--size",
      paramLabel = "N",
      description = "The size of every puzzle, from 4 to 64.")
  @Nullable Integer size;

  @Option(
      names = "--symbols",
      paramLabel = "SET",
      description =
          "How digits are written: digits (1-9, A...), hex, letters, numbers, or a list such as 0-8.")
  @Nullable String symbols;

  @Option(
      names = "--candidates",
      description = "Read pencil marks, and HoDoKu's eliminations, as part of the puzzle.")
  boolean candidates;

  @Option(
      names = "--ignore-drawings",
      description = "Solve a puzzle from a link even if it has drawings that match no rule.")
  boolean ignoreDrawings;

  /** Opens files, {@code -} for standard input, or puzzles typed as arguments. */
  public Entries open(List<String> inputs, Terminal terminal) {
    return new Entries(inputs, terminal.in(), options(), terminal::longNote);
  }

  /** Reads an input that must hold exactly one puzzle. */
  public Entry.Good one(String input, Terminal terminal) {
    try (Entries entries = open(List.of(input), terminal)) {
      return entries.only();
    }
  }

  public ReadOptions options() {
    if (size != null && (size < Rules.MIN_SIZE || size > Rules.MAX_SIZE)) {
      throw new UsageException("--size: " + size + " is outside 4 to 64");
    }
    if (!rules.isEmpty()) {
      parsed("--rules", String.join(",", rules), names -> RuleNames.apply(Rules.classic(9), names));
    }
    Rules boxes = box == null ? null : parsed("--box", box, RuleNames::boxes);
    if (boxes != null && size != null && boxes.size() != size) {
      throw new UsageException(
          "--box " + box + " is for size " + boxes.size() + ", not --size " + size);
    }
    Symbols alphabet = symbols == null ? null : parsed("--symbols", symbols, Symbols::named);
    return new ReadOptions(
        size == null ? 0 : size,
        boxes,
        alphabet,
        rules,
        candidates,
        ignoreDrawings,
        null,
        PictureSolver::open);
  }

  private static <T> T parsed(String option, String value, Function<String, T> parser) {
    try {
      return parser.apply(value);
    } catch (IllegalArgumentException e) {
      throw new UsageException(option + ": " + e.getMessage());
    }
  }
}
