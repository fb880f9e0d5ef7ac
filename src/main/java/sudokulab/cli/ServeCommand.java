package sudokulab.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import sudokulab.cli.options.Exit;
import sudokulab.cli.options.UsageException;
import sudokulab.command.serve.LocalServer;
import sudokulab.io.console.Output;
import sudokulab.io.console.Terminal;

/** {@code sudoku serve}. */
@Command(
    name = "serve",
    description = "Type, paste or photograph a puzzle in a browser, and watch it being solved.",
    footer = {"  sudoku serve", "  sudoku serve --port 0 --no-browser"})
final class ServeCommand implements Subcommand {
  private static final int HIGHEST_PORT = 65_535;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1 (default 9981), or 0 for any free one.")
  int port = 9981;

  @Option(names = "--no-browser", description = "Only print the address.")
  boolean noBrowser;

  @Override
  public Exit run(Terminal terminal) throws InterruptedException {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new UsageException("--port: " + port + " is outside 0 to " + HIGHEST_PORT);
    }
    try (LocalServer server = new LocalServer(port);
        Output out = Output.standard(terminal)) {
      out.print(server.address() + "\n");
      out.flush();
      terminal.note("only this computer can open the page; press Ctrl-C to stop");
      if (!noBrowser) {
        openBrowser(server.address());
      }
      Thread.currentThread().join();
      return Exit.OK;
    } catch (IOException e) {
      String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
      throw new UsageException("cannot listen on port " + port + ": " + cause + "; try --port 0");
    }
  }

  /** With no display, xdg-open would start a text browser in this terminal. */
  private static void openBrowser(String address) {
    String system = System.getProperty("os.name");
    List<String> command = List.of("xdg-open", address);
    if (system.startsWith("Windows")) {
      command = List.of("rundll32", "url.dll,FileProtocolHandler", address);
    } else if (system.startsWith("Mac")) {
      command = List.of("open", address);
    } else if (System.getenv("DISPLAY") == null && System.getenv("WAYLAND_DISPLAY") == null) {
      return;
    }
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      // There is no browser, and the address has been printed.
    }
  }
}
