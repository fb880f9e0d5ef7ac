package sudokulab.backend.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sudokulab.solver.Backend;

/**
 * The catalogue entry of a built-in backend. Every run loads all providers, so one must not touch
 * its engine's classes before {@link #create}.
 */
public interface Provider {
  /** Returns the name typed after {@code -b}. */
  String name();

  /** Returns one line on how it solves. */
  String summary();

  /** Returns what it counts as a node, in the plural. */
  default String nodeUnit() {
    return "guesses";
  }

  /** Returns the engine and its version. */
  default String engine(Settings settings) {
    return "Sudoku Lab " + Versions.of("sudoku-lab");
  }

  /** Returns the file of one class of its engine, if a library user can leave that engine out. */
  default Optional<String> engineClass() {
    return Optional.empty();
  }

  /**
   * Names the code that it may have in common with other backends: first its engine or search,
   * which reports call its family, and then any encoding. Shared code can mean a shared mistake, so
   * two backends are independent only if their lists have no name in common.
   */
  default List<String> shares(Settings settings) {
    return List.of(name());
  }

  /** Returns its options. Their defaults make the tuned form. */
  default List<Setting> settings() {
    return List.of();
  }

  /**
   * Returns one line on the engine's own parameters, if it takes them as {@code param.NAME=VALUE}.
   * They reach {@link #create} unchecked.
   */
  default Optional<String> parameters() {
    return Optional.empty();
  }

  /** Returns its presets by name, each as the options that it changes. */
  default Map<String, Map<String, String>> presets() {
    return Map.of();
  }

  /** Makes the backend, or throws {@link IllegalArgumentException} for options that conflict. */
  Backend create(Settings settings);
}
