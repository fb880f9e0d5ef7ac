package sudokulab.cli;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sudokulab.cli.options.Converters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.OutputOption;
import sudokulab.cli.options.RecipeOptions;
import sudokulab.cli.options.UsageException;
import sudokulab.generate.EdgeCases;
import sudokulab.generate.Generator;
import sudokulab.generate.PuzzleFormat;
import sudokulab.generate.Recipe;
import sudokulab.io.console.Output;
import sudokulab.io.console.Progress;
import sudokulab.io.console.Terminal;
import sudokulab.solver.Limits;

/** {@code sudoku generate}. */
@Command(
    name = "generate",
    description = "Make new puzzles. Each has one solution, unless you use --keep.",
    footer = {
      "  sudoku generate --count 10 --difficulty hard --symmetry rotational",
      "  sudoku generate --count 3 --seed 7 --rules diagonal,killer"
    })
final class GenerateCommand implements Subcommand {
  /** The values of {@code --format}. */
  enum Format {
    TEXT,
    JSON
  }

  @Option(
      names = "--count",
      paramLabel = "N",
      converter = Converters.Count.class,
      description = "Puzzles to make (default 1).")
  long count = 1;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same puzzles (default: a random one).")
  @Nullable Long seed;

  @Mixin RecipeOptions kind = new RecipeOptions();

  @Option(
      names = "--edge-cases",
      description = "Make test cases: 9x9 puzzles that are empty, full or wrong.")
  boolean edgeCases;

  @Option(
      names = "--solutions",
      description = "Also write the solutions, as a second CSV column or a JSON field.")
  boolean solutions;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (default), or json with one line for each puzzle. Rules other than diagonal"
              + " and windoku always give json.")
  Format format = Format.TEXT;

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Converters.Threads.class,
      description = "Number of threads (default: one per core). It does not change the puzzles.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = Converters.Time.class,
      description = "Stop if a puzzle takes longer than this, such as 500ms or 2m (default 60s).")
  Duration timeout = Limits.DEFAULT.time();

  @Mixin OutputOption output;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    output.checkExtension(format);
    Recipe recipe = kind.recipe();
    long chosenSeed = seed != null ? seed : new Random().nextInt(Integer.MAX_VALUE);
    String extras =
        (solutions ? " --solutions" : "") + (format == Format.JSON ? " --format json" : "");
    if (edgeCases && (count != 1 || !(recipe.options() + extras).isEmpty())) {
      throw new UsageException("--edge-cases makes a fixed set, and takes only --seed and -o");
    }
    String what = edgeCases ? "--edge-cases" : "--count " + count;
    String command =
        "sudoku generate " + what + " --seed " + chosenSeed + recipe.options() + extras;
    try (Output out = output.open(terminal, List.of())) {
      if (edgeCases) {
        out.print("# " + command + "\n" + EdgeCases.text(chosenSeed));
        out.complete();
        return Exit.OK;
      }
      return generate(
          new Generator(recipe, chosenSeed, count, timeout), recipe, command, out, terminal);
    }
  }

  private Exit generate(
      Generator generator, Recipe recipe, String command, Output out, Terminal terminal)
      throws InterruptedException {
    boolean json = format == Format.JSON || recipe.drawsRules() || !recipe.globals().isEmpty();
    PuzzleFormat lines = new PuzzleFormat(command, json, solutions);
    Generator.Stop stop;
    try (Progress progress = new Progress(terminal, "generate", !out.isTerminal())) {
      stop =
          generator.run(
              threads,
              made -> {
                if (generator.made() == 1) {
                  out.print(lines.opening(made.puzzle().rules()));
                }
                out.print(lines.line(made));
                out.flush();
                progress.update(generator.made(), count);
              });
    }
    if (generator.made() > 0) {
      out.complete();
    }
    if (stop == Generator.Stop.COMPLETE) {
      return Exit.OK;
    }
    String cause =
        switch (stop) {
          case OUT_OF_TIME ->
              "the next puzzle took too long; raise --timeout, or ask for easier puzzles";
          case IMPOSSIBLE -> "no grid of this size obeys these rules";
          default -> "the same puzzles keep coming, so there are few or no others of this kind";
        };
    terminal.note("stopped after " + generator.made() + " of " + count + " puzzles: " + cause);
    return Exit.NO_ANSWER;
  }
}
