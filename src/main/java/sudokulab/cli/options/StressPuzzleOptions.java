package sudokulab.cli.options;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sudokulab.command.stress.AwkwardPuzzles;
import sudokulab.command.stress.PuzzleKind;
import sudokulab.command.stress.StressCase;
import sudokulab.io.Printable;
import sudokulab.io.Spelling;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;

/** The options that choose the puzzles of {@code stress}. */
public final class StressPuzzleOptions {
  private static final int ROUNDS = 200;
  private static final int SIZE = 9;

  @Parameters(
      paramLabel = "FILE",
      description = "Test with these puzzles or files instead of generated puzzles.")
  public List<String> inputs = new ArrayList<>();

  @Option(
      names = "--kinds",
      split = ",",
      paramLabel = "KIND",
      description =
          "Some of nearly-full, full, unique, ambiguous, sparse, unsolvable, hard and clashing (default all).")
  List<String> kinds = new ArrayList<>();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Number of puzzles, of all kinds together (default 200).")
  @Nullable Integer rounds;

  @Option(
      names = "--size",
      paramLabel = "N",
      converter = Converters.SmallCount.class,
      description = "Size of the puzzles, from 4 to 16 (default 9).")
  @Nullable Integer size;

  private volatile boolean badInput;

  public int size() {
    return Objects.requireNonNullElse(size, SIZE);
  }

  /** Returns the number of puzzles, or -1 if it is not known beforehand. */
  public long count() {
    return inputs.isEmpty() ? Objects.requireNonNullElse(rounds, ROUNDS) : -1;
  }

  public Set<PuzzleKind> kinds() {
    if (!inputs.isEmpty()) {
      if (rounds != null || size != null || !kinds.isEmpty()) {
        throw new UsageException(
            "--kinds, --rounds and --size choose generated puzzles, so they cannot be used"
                + " with FILE");
      }
      return EnumSet.of(PuzzleKind.FILE);
    }
    Set<PuzzleKind> chosen = PuzzleKind.seeded();
    List<String> names = chosen.stream().map(PuzzleKind::toString).toList();
    for (String kind : kinds) {
      if (!names.contains(kind)) {
        throw new UsageException(
            ("--kinds: " + Printable.quoted(kind) + " is not one of " + String.join(", ", names))
                + Spelling.suggestion(kind, names));
      }
    }
    chosen.removeIf(kind -> !kinds.isEmpty() && !kinds.contains(kind.toString()));
    return chosen;
  }

  /** Returns the puzzles, made or read as they are asked for. The stream must be closed. */
  public Stream<StressCase> open(long seed, Terminal terminal) throws InterruptedException {
    if (!inputs.isEmpty()) {
      Entries entries = new InputOptions().open(inputs, terminal);
      return StressCase.from(entries, message -> complain(terminal, message))
          .onClose(entries::close);
    }
    try {
      return Stream.generate(new AwkwardPuzzles(size(), seed, kinds())::next).limit(count());
    } catch (IllegalArgumentException e) {
      throw new UsageException("--size: " + e.getMessage());
    }
  }

  private void complain(Terminal terminal, String message) {
    badInput = true;
    terminal.note(message);
  }

  public boolean hadBadInput() {
    return badInput;
  }

  /** Returns these options as they were typed. */
  public List<String> words() {
    List<String> words = new ArrayList<>(inputs);
    words.addAll(size == null ? List.of() : List.of("--size", size.toString()));
    words.addAll(rounds == null ? List.of() : List.of("--rounds", rounds.toString()));
    words.addAll(kinds.isEmpty() ? List.of() : List.of("--kinds", String.join(",", kinds)));
    return words;
  }
}
