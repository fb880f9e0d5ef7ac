package sudokulab.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sudokulab.cli.options.Converters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.InputOptions;
import sudokulab.io.Printable;
import sudokulab.io.console.Output;
import sudokulab.io.console.OutputException;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.prove.Proof;
import sudokulab.prove.ProofText;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** {@code sudoku prove}. */
@Command(
    name = "prove",
    description =
        "Prove that a puzzle has one solution, or none. Other programs can check the proof.",
    footer = {
      "  sudoku generate | sudoku prove - -o proof",
      "  drat-trim proof/formula.cnf proof/proof.drat"
    })
final class ProveCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PUZZLE",
      description = "A puzzle, a file of puzzles, or - for standard input.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description =
          "The folder for formula.cnf, proof.drat and solution.txt. Several puzzles get DIR/1, DIR/2 and so on.")
  Path folder = Path.of("");

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Time to find and check each proof, such as 10s or 2m (default: 60s).")
  Duration time = Limits.DEFAULT.time();

  @Mixin InputOptions input;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    Set<Exit> exits = EnumSet.noneOf(Exit.class);
    try (Entries entries = input.open(inputs, terminal);
        Output out = Output.standard(terminal)) {
      removeEarlierRun();
      Entry entry = entries.next();
      for (long number = 1; entry != null; number++) {
        Entry next = entries.next();
        boolean alone = number == 1 && next == null;
        if (entry instanceof Entry.Good good) {
          Proof proof = new Proof(alone ? folder : folder.resolve(Long.toString(number)));
          Result result = prove(good, proof);
          out.print(alone ? "" : (number == 1 ? "" : "\n") + Printable.of(good.origin() + ": "));
          out.print(ProofText.of(good, result, proof));
          out.flush();
          good.hint(result.verdict()).ifPresent(hint -> terminal.note(good.origin() + ": " + hint));
          exits.add(exit(result));
        } else if (entry instanceof Entry.Bad bad) {
          terminal.note(bad.message());
          exits.add(Exit.BAD_INPUT);
        }
        entry = next;
      }
    } catch (IOException e) {
      throw OutputException.of(
          e instanceof FileSystemException named ? named.getFile() : folder, e);
    }
    return exits.stream().max(Comparator.naturalOrder()).orElse(Exit.BAD_INPUT);
  }

  private void removeEarlierRun() throws IOException {
    List<Proof> earlier = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      earlier.add(new Proof(folder));
      try (Stream<Path> children = Files.list(folder)) {
        children
            .filter(
                child ->
                    String.valueOf(child.getFileName()).matches("[1-9]\\d*")
                        && Files.isDirectory(child))
            .forEach(child -> earlier.add(new Proof(child)));
      }
    }
    for (Path file : earlier.stream().flatMap(proof -> proof.files().stream()).toList()) {
      Output.refuseInput(file, inputs);
    }
    for (Proof proof : earlier) {
      proof.remove();
    }
  }

  private Result prove(Entry.Good entry, Proof proof) throws IOException, InterruptedException {
    Result result = proof.write(entry.puzzle(), entry.symbols(), new Limits(2, time, 2));
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    return result;
  }

  private static Exit exit(Result result) {
    return switch (result.verdict()) {
      case UNIQUE, NONE -> Exit.OK;
      case MULTIPLE -> Exit.WRONG;
      default -> Exit.NO_ANSWER;
    };
  }
}
