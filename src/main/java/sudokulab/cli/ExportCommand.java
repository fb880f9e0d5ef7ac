package sudokulab.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.InputOptions;
import sudokulab.cli.options.OutputOption;
import sudokulab.command.export.Export;
import sudokulab.command.export.Target;
import sudokulab.io.InputException;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;

/** {@code sudoku export}. */
@Command(
    name = "export",
    description = "Write each puzzle as a model for another tool, such as a SAT solver.",
    footer = {
      "  sudoku generate | sudoku export - --to minizinc -o puzzle.mzn",
      "  sudoku export puzzles/killer.json --to lp -o killers"
    })
final class ExportCommand implements Subcommand {
  @Parameters(
      paramLabel = "PUZZLE",
      description =
          "A puzzle, a file of puzzles, or - for standard input. Several puzzles need -o DIR.")
  String puzzle = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description =
          "minizinc, dimacs (for SAT solvers), cpsat (a CpModelProto as text), lp or mps (for MIP solvers), or fpuzzles (a link).")
  Target target = Target.MINIZINC;

  @Mixin InputOptions input;
  @Mixin OutputOption output;
  @Spec CommandSpec spec;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    List<String> inputs = List.of(puzzle);
    output.checkExtension(target);
    Export export = new Export(target, inputs, terminal);
    try (Entries entries = input.open(inputs, terminal)) {
      Entry first = entries.next();
      Entry second = entries.next();
      Path path = output.file;
      if (first == null) {
        throw new InputException("no puzzle was given");
      }
      if (path != null && isFolder(path, second != null)) {
        Stream<Entry> rest = Stream.iterate(second, Objects::nonNull, last -> entries.next());
        return Exit.of(false, !export.writeAll(Stream.concat(Stream.of(first), rest), path), false);
      }
      Entry.Good only = Entries.only(first, second, "; -o DIR gives each puzzle a file of its own");
      try (Output out = output.open(terminal, inputs)) {
        export.write(only, out);
      }
      return Exit.OK;
    }
  }

  /** A new name is a folder if it ends in a slash, or has no extension and gets several puzzles. */
  private boolean isFolder(Path path, boolean several) {
    // A path does not keep the slash at its end.
    List<String> typed = spec.findOption("-o").originalStringValues();
    String name = String.valueOf(path.getFileName());
    return Files.isDirectory(path)
        || typed.get(typed.size() - 1).endsWith("/")
        || (several && !name.equals("-") && !name.contains(".") && !Files.exists(path));
  }
}
