package sudokulab.io.console;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import sudokulab.io.Printable;

/**
 * The three standard streams, and what may be drawn on them.
 *
 * @param outIsTerminal whether a person sees standard output
 * @param errIsTerminal whether a person sees standard error
 * @param colourAllowed whether the environment permits colour on a terminal
 */
public record Terminal(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean outIsTerminal,
    boolean errIsTerminal,
    boolean colourAllowed) {

  /**
   * Returns the streams of this process. Java cannot tell which of them is a terminal, so the
   * launcher says in the property {@code sudoku.terminal}.
   */
  public static Terminal system() {
    String told = System.getProperty("sudoku.terminal");
    String terminals = told != null ? told : hasConsole() ? "out,err" : "";
    boolean dumb = "dumb".equals(System.getenv("TERM"));
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
        terminals.contains("out"),
        terminals.contains("err") && !dumb,
        Objects.requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty() && !dumb);
  }

  /** JDKs 22 to 24 give a console even to a pipe, and have a method to ask. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Wipes a progress bar's line, so that other text can take its place. */
  public void clearProgress() {
    err.print(errIsTerminal ? "\r\033[K" : "");
  }

  /** Writes one line to standard error, over any progress bar. Users' text in it stays text. */
  public void note(String message) {
    clearProgress();
    err.println("sudoku: " + Printable.of(message));
  }

  /** Writes a note that may go on over further lines, which are indented. */
  public void longNote(String message) {
    synchronized (err) {
      note(message.lines().findFirst().orElse(""));
      message.lines().skip(1).forEach(line -> err.println("  " + Printable.of(line)));
    }
  }
}
