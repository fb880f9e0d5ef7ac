package sudokulab.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.InputOptions;
import sudokulab.cli.options.OutputOption;
import sudokulab.command.export.Target;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.InputException;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;

/** {@code sudoku export}. */
@Command(
    name = "export",
    description = "Write a puzzle as a model that another tool runs as it is.",
    footer = {
      "  sudoku export puzzles/killer.json --to minizinc -o killer.mzn",
      "  minizinc killer.mzn"
    })
final class ExportCommand implements Subcommand {
  @Parameters(
      paramLabel = "PUZZLE",
      description = "A file with one puzzle, - for standard input, or the puzzle itself.")
  String puzzle = "";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description =
          "minizinc, dimacs (for SAT solvers), cpsat (a CpModelProto as text) or fpuzzles (a link).")
  Target target = Target.MINIZINC;

  @Mixin InputOptions input;
  @Mixin OutputOption output;

  @Override
  public Exit run(Terminal terminal) {
    Puzzle read = input.one(puzzle, terminal).puzzle();
    Verifier.clash(read)
        .ifPresent(clash -> terminal.note("the model will have no solution: " + clash.message()));
    try (Output out = output.open(terminal, List.of(puzzle), Target.values())) {
      target.write(read, out);
      out.complete();
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()));
    }
    return Exit.OK;
  }
}
