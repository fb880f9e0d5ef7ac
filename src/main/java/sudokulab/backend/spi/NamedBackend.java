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
 */
public record NamedBackend(
    String name, Backend backend, String engine, Map<String, String> options, String nodeUnit) {
  /** Names a backend that is not in the catalogue. */
  public static NamedBackend of(String name, Backend backend) {
    return new NamedBackend(name, backend, "unknown", Map.of(), "nodes");
  }
}
