package sudokulab.backend.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import sudokulab.solver.Backend;

/**
 * A backend with what a report must say about it.
 *
 * @param name the name to show
 * @param definition the name that it would have without its label, or "" if it has no label
 * @param engine the engine and its version
 * @param options every option's value, defaults included
 * @param nodeUnit what it counts as a node, in the plural
 * @param shares the code that other backends may use too: see {@link Provider#shares}
 */
public record NamedBackend(
    String name,
    String definition,
    Backend backend,
    String engine,
    Map<String, String> options,
    String nodeUnit,
    List<String> shares) {
  /** The node unit of a program that does not report its nodes. */
  public static final String NO_NODES = "nodes (not counted)";

  /** The key, among the options, of the hash of a model file. */
  public static final String FILE_HASH = "sha256";

  /** Names a backend that has no label. */
  public NamedBackend(
      String name,
      Backend backend,
      String engine,
      Map<String, String> options,
      String nodeUnit,
      List<String> shares) {
    this(name, "", backend, engine, options, nodeUnit, shares);
  }

  /** Returns this backend under a name of the user's choice. */
  public NamedBackend labelled(String label) {
    return new NamedBackend(label, name, backend, engine, options, nodeUnit, shares);
  }

  /** Returns the name that it has without any label. */
  public String unlabelled() {
    return definition.isEmpty() ? name : definition;
  }

  /** Returns its name for a sentence, with what a label stands for in brackets. */
  public String fullName() {
    return definition.isEmpty() ? name : name + " (" + definition + ")";
  }

  /** Names a backend that is not in the catalogue, and is taken to share nothing. */
  public static NamedBackend of(String name, Backend backend) {
    return new NamedBackend(name, backend, "unknown", Map.of(), "nodes", List.of("own " + name));
  }

  /** Returns the outside program that this backend runs, if it runs one. */
  public Optional<OutOfProcess> program() {
    return backend instanceof OutOfProcess program ? Optional.of(program) : Optional.empty();
  }
}
