package sudokulab;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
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

  /** Returns this run, having checked that it exited with 0. */
  public Run ok() {
    assertThat(exit).as(err).isZero();
    return this;
  }

  /** Returns one column of standard output, which is CSV with a header. */
  public List<String> column(String name) {
    return CsvReader.builder().ofNamedCsvRecord(out).stream().map(r -> r.getField(name)).toList();
  }

  /** Returns standard output, which is one JSON document. */
  public JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError(out + err, e);
    }
  }
}
