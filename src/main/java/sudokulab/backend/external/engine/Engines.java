package sudokulab.backend.external.engine;

import java.util.List;
import java.util.Map;
import java.util.Set;
import sudokulab.backend.encoding.BooleanModel;
import sudokulab.backend.encoding.MiniZinc;
import sudokulab.backend.external.ShellCommand;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.solver.Backend;

/** Makes backends of outside engines. */
public final class Engines {
  /** The words after {@code --protocol} that mean an engine. */
  public static final Set<String> PROTOCOLS =
      Set.of(DimacsLanguage.PROTOCOL, MiniZincLanguage.PROTOCOL);

  /** What a MiniZinc solver counts. */
  public static final String MINIZINC_NODES = "nodes (if it reports them)";

  private Engines() {}

  /** Makes the backend for a command and one of the {@link #PROTOCOLS}. */
  public static NamedBackend named(String name, ShellCommand command, String protocol) {
    Map<String, String> options = command.options();
    options.put("protocol", protocol);
    if (protocol.equals(DimacsLanguage.PROTOCOL)) {
      return new NamedBackend(
          name,
          new EngineBackend(command, new DimacsLanguage()),
          "external SAT solver",
          options,
          "decisions (if it reports them)",
          List.of("program " + options, BooleanModel.NAME));
    }
    MiniZincSolver solver = MiniZincSolver.of(command);
    return new NamedBackend(
        name,
        miniZinc(command, MiniZinc.standard()),
        solver.title(),
        options,
        MINIZINC_NODES,
        solver.shares());
  }

  /** Makes the backend that runs a model with a {@code minizinc} command. */
  public static Backend miniZinc(ShellCommand command, MiniZinc model) {
    return new EngineBackend(command, new MiniZincLanguage(model));
  }
}
