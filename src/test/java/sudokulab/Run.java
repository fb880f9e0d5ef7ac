package sudokulab;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import sudokulab.cli.Cli;
import sudokulab.io.console.Terminal;

/** The outcome of one command line, run in this process with its streams captured. */
public record Run(int exit, String out, String err) {
  /** Runs {@code sudoku} with nothing on standard input. */
  public static Run sudoku(String... args) {
    return withInput("", args);
  }

  /** Runs {@code sudoku} with text on standard input. */
  public static Run withInput(String input, String... args) {
    return run(input, false, args);
  }

  /** Runs {@code sudoku} as if its output were a terminal without colour. */
  public static Run onTerminal(String... args) {
    return run("", true, args);
  }

  private static Run run(String input, boolean terminal, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    PrintStream notes = new PrintStream(err, true, StandardCharsets.UTF_8);
    int exit = Cli.run(new Terminal(in, out, notes, terminal, false, false), args);
    return new Run(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Returns the lines of standard output. */
  public List<String> lines() {
    return out.lines().toList();
  }
}
