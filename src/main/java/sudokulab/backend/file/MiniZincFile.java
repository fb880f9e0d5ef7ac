package sudokulab.backend.file;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import sudokulab.backend.encoding.MiniZinc;
import sudokulab.backend.external.ShellCommand;
import sudokulab.backend.external.SingleRun;
import sudokulab.backend.external.engine.Engines;
import sudokulab.backend.external.engine.MiniZincSolver;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.io.Json;
import sudokulab.io.Shell;
import sudokulab.solver.Backend;

/** The catalogue entry of a {@code .mzn} file, which the {@code minizinc} command runs. */
final class MiniZincFile implements Provider {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final String USUAL_SOLVER = "default";

  private final ModelFile file;
  private final Map<ShellCommand, MiniZincSolver> solvers = new HashMap<>();

  MiniZincFile(ModelFile file) {
    this.file = file;
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String summary() {
    return file.path();
  }

  @Override
  public String nodeUnit() {
    return Engines.MINIZINC_NODES;
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        Setting.word("solver", "The solver, as 'minizinc --solvers' lists it.", USUAL_SOLVER));
  }

  @Override
  public String engine(Settings settings) {
    return solver(settings).title();
  }

  @Override
  public List<String> shares(Settings settings) {
    return solver(settings).shares();
  }

  @Override
  public Backend create(Settings settings) {
    String text = MiniZinc.withoutExample(file.text());
    String fileName = new File(file.path()).getName();
    JsonNode described = describe(command(settings), new SingleRun.Input(fileName, text));
    Set<String> parameters = new TreeSet<>();
    described.path("input").fieldNames().forEachRemaining(parameters::add);
    if (!parameters.contains("given") || !MiniZinc.PARAMETERS.containsAll(parameters)) {
      throw new ModelFileException(
          (file.path()
                  + " must declare 'given' with no value. In the same way it may declare "
                  + MiniZinc.PARAMETERS
                  + ". But it declares "
                  + parameters
                  + ".\n")
              + "See models/sudoku.mzn. An example's data belong after the line '% The puzzle.'");
    }
    if (!described.path("method").asText().equals("sat")) {
      throw new ModelFileException(
          file.path() + " has an objective, which would hide solutions; use 'solve satisfy'");
    }
    return Engines.miniZinc(command(settings), new MiniZinc(fileName, text, parameters));
  }

  /** Has MiniZinc check the model, and list the parameters that it lacks. */
  private JsonNode describe(ShellCommand command, SingleRun.Input model) {
    // This makes sure that the model has a grid, which we will print.
    SingleRun.Input checked =
        new SingleRun.Input(
            model.name(),
            model.text()
                + "constraint length(grid) > 0; % Sudoku Lab reads the solution from 'grid'.\n");
    try {
      SingleRun run = SingleRun.of(command, List.of("--model-interface-only"), checked, PATIENCE);
      if (run.notFound()) {
        throw new ModelFileException(
            file.path()
                + " needs the program minizinc, which is not on the PATH.\nInstall MiniZinc (on Debian or Ubuntu: apt install minizinc).");
      }
      if (!Objects.equals(run.code(), 0)) {
        String errors = run.err().replaceAll("(?m)^Warning: included file .*\\R*", "").strip();
        throw new ModelFileException("MiniZinc cannot run " + file.path() + ":\n" + errors);
      }
      return Json.mapper().readTree(run.out());
    } catch (IOException e) {
      throw new ModelFileException("MiniZinc cannot check " + file.path() + ": " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ModelFileException("the check of " + file.path() + " was interrupted");
    }
  }

  /** Finding the solver runs {@code minizinc}, so it is done once. */
  private MiniZincSolver solver(Settings settings) {
    return solvers.computeIfAbsent(command(settings), MiniZincSolver::of);
  }

  private static ShellCommand command(Settings settings) {
    String solver = settings.choice("solver");
    return new ShellCommand(
        solver.equals(USUAL_SOLVER) ? "minizinc" : "minizinc --solver " + Shell.quote(solver));
  }
}
