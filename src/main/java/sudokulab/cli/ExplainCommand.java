package sudokulab.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.InputOptions;
import sudokulab.cli.options.OutputOption;
import sudokulab.explain.Lesson;
import sudokulab.explain.LessonJson;
import sudokulab.explain.LessonText;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.run.Pipeline;

/** {@code sudoku explain}. */
@Command(
    name = "explain",
    description = "Solve a classic 9x9 as a person would, step by step, and grade it.",
    footer = {
      "  sudoku generate --difficulty hard | sudoku explain -",
      "  sudoku explain puzzles/easy.txt --format json"
    })
final class ExplainCommand implements Subcommand {
  /** The values of {@code --format}. */
  enum Format {
    TEXT,
    JSON
  }

  @Parameters(
      arity = "1..*",
      paramLabel = "PUZZLE",
      description = "A puzzle, a file of puzzles, or - for standard input.")
  List<String> inputs = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (default), or json with one line for each puzzle.")
  Format format = Format.TEXT;

  @Mixin InputOptions input;
  @Mixin OutputOption output;

  private boolean badInput;
  private boolean refused;
  private boolean printed;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    output.checkExtension(format);
    try (Entries entries = input.open(inputs, terminal);
        Output out = output.open(terminal, inputs)) {
      Pipeline.<Entry, Entry>run(
          1, entries::next, entry -> entry, entry -> explain(entry, out, terminal));
      if (printed) {
        out.complete();
      }
    }
    return Exit.of(false, badInput, refused);
  }

  private void explain(Entry entry, Output out, Terminal terminal) {
    if (entry instanceof Entry.Bad bad) {
      badInput = true;
      terminal.note(bad.message());
    } else if (entry instanceof Entry.Good good) {
      Lesson lesson = Lesson.of(good);
      refused |= lesson.problem().isPresent();
      lesson.problem().ifPresent(problem -> terminal.note(entry.origin() + ": " + problem));
      String text =
          format == Format.JSON ? LessonJson.of(lesson) : LessonText.of(lesson, out.colour());
      if (!text.isEmpty()) {
        out.print(printed && format == Format.TEXT ? "\n" + text : text);
        out.flush();
        printed = true;
      }
    }
  }
}
