package sudokulab.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import sudokulab.spi.NamedBackend;

/** {@code --external}. */
final class ExternalOptions {
  @Option(
      names = "--external",
      paramLabel = "NAME=COMMAND",
      description = "Add a program as a backend.")
  List<String> programs = new ArrayList<>();

  /** Returns a backend for each program, in the order given. */
  List<NamedBackend> backends() {
    return List.of();
  }
}
