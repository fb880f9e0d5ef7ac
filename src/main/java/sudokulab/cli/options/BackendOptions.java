package sudokulab.cli.options;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import sudokulab.backend.Backends;
import sudokulab.backend.file.ModelFileException;
import sudokulab.backend.spi.NamedBackend;

/** {@code --backend} and {@code --seed}. */
public final class BackendOptions {
  @Option(
      names = {"-b", "--backend"},
      split = ",",
      paramLabel = "NAME",
      description =
          "Backends, such as mrv,choco:textbook, or your own model as a .java or .mzn file."
              + " 'sudoku backends' lists their names and options.")
  List<String> names = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Seed for random choices (default 0).")
  public long seed;

  /** What was typed for each backend, by its name. For a model file, the two differ. */
  private final Map<String, String> typed = new HashMap<>();

  /** Returns the backends asked for, or else these. */
  public List<NamedBackend> orElse(String... defaults) {
    List<NamedBackend> backends = new ArrayList<>();
    typed.clear();
    for (String name : names.isEmpty() ? List.of(defaults) : names) {
      NamedBackend backend;
      try {
        backend = Backends.create(name.strip(), seed);
      } catch (ModelFileException e) {
        throw e;
      } catch (IllegalArgumentException e) {
        throw new UsageException(e.getMessage());
      }
      if (typed.put(backend.name(), name.strip()) != null) {
        throw new UsageException(
            "backend '" + backend.name() + "' is named twice; a backend cannot confirm itself");
      }
      backends.add(backend);
    }
    return backends;
  }

  /** Returns the options that would name this backend alone. */
  public List<String> words(NamedBackend backend) {
    return List.of("-b", typed.getOrDefault(backend.name(), backend.name()));
  }
}
