package sudokulab.backend.spi;

import java.util.Map;
import sudokulab.solver.Backend;

/**
 * A backend with what a report must say about it.
 *
 * @param name the name as the user typed it
 * @param engine the engine and its version
 * @param options every option's value, defaults included
 * @param nodeUnit what it counts as a node, in the plural
 * @param family the same for backends that share code, and so are no independent witnesses
 */
public record NamedBackend(
    String name,
    Backend backend,
    String engine,
    Map<String, String> options,
    String nodeUnit,
    String family) {
  /** Names another program. Two names for one command are one family. */
  public NamedBackend(
      String name, Backend backend, String engine, Map<String, String> options, String nodeUnit) {
    this(name, backend, engine, options, nodeUnit, "program " + options);
  }

  /** Names a backend that is not in the catalogue, and is taken to be a family of its own. */
  public static NamedBackend of(String name, Backend backend) {
    return new NamedBackend(name, backend, "unknown", Map.of(), "nodes", "own " + name);
  }
}
