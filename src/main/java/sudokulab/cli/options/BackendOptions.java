package sudokulab.cli.options;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;

/** {@code --backend} and {@code --seed}. */
public final class BackendOptions {
  @Option(
      names = {"-b", "--backend"},
      split = ",",
      paramLabel = "NAME",
      description = "Backends, each as NAME[:PRESET][:key=value]. See 'sudoku backends'.")
  List<String> names = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Seed for random choices (default 0).")
  public long seed;

  /** Returns the backends asked for, or else these. */
  public List<NamedBackend> orElse(String... defaults) {
    List<NamedBackend> backends = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String name : names.isEmpty() ? List.of(defaults) : names) {
      if (!seen.add(name.strip())) {
        throw new UsageException(
            "backend '" + name + "' is named twice, and cannot confirm itself");
      }
      try {
        backends.add(Backends.create(name.strip(), seed));
      } catch (IllegalArgumentException e) {
        throw new UsageException(e.getMessage());
      }
    }
    return backends;
  }
}
