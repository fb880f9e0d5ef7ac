package sudokulab.cli.options;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import sudokulab.backend.external.ExternalBackend;
import sudokulab.backend.spi.NamedBackend;

/** {@code --external}. */
public final class ExternalOptions {
  @Option(
      names = "--external",
      paramLabel = "NAME=COMMAND",
      description =
          "Add a program as a backend (repeatable). It reads one puzzle per line and prints one answer per line, or, if COMMAND contains {}, is run on a file of rows for each puzzle.")
  List<String> programs = new ArrayList<>();

  /** Returns a backend for each program, in the order given. */
  public List<NamedBackend> backends() {
    Map<String, NamedBackend> backends = new LinkedHashMap<>();
    for (String program : programs) {
      NamedBackend backend;
      try {
        backend = ExternalBackend.parse(program);
      } catch (IllegalArgumentException e) {
        throw new UsageException("--external: " + e.getMessage());
      }
      if (backends.put(backend.name(), backend) != null) {
        throw new UsageException("--external: two programs are named '" + backend.name() + "'");
      }
    }
    return List.copyOf(backends.values());
  }
}
