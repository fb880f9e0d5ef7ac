package sudokulab.backend.external.engine;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.backend.external.ShellCommand;
import sudokulab.backend.external.SingleRun;
import sudokulab.io.Json;

/**
 * The solver that a {@code minizinc} command would start.
 *
 * @param id MiniZinc's name for it, such as {@code org.gecode.gecode}
 * @param title its name and version, for reports
 */
public record MiniZincSolver(String id, String title) {
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Pattern CHOICE = Pattern.compile("--solver[ =]+['\"]?([^\\s'\"@]+)");

  /** A word in the id of a solver that we also ship, and what our own backends call that engine. */
  private static final Map<String, String> BUILT_IN =
      new TreeMap<>(
          Map.of(
              "choco",
              "choco",
              "cp-sat",
              "cpsat",
              "ortools",
              "cpsat",
              "or-tools",
              "cpsat",
              "scip",
              "scip",
              "highs",
              "highs",
              "coin",
              "cbc",
              "cbc",
              "cbc"));

  /** Asks the command for its solvers. If that fails, the first puzzle will show why. */
  public static MiniZincSolver of(ShellCommand command) {
    Matcher choice = CHOICE.matcher(command.text());
    String asked = choice.find() ? choice.group(1).toLowerCase(Locale.ROOT) : "";
    try {
      for (JsonNode solver :
          Json.mapper()
              .readTree(SingleRun.of(command, List.of("--solvers-json"), null, PATIENCE).out())) {
        String id = solver.path("id").asText().toLowerCase(Locale.ROOT);
        boolean chosen =
            asked.isEmpty()
                ? solver.at("/extraInfo/isDefault").asBoolean()
                : id.equals(asked) || id.endsWith("." + asked);
        if (chosen) {
          return new MiniZincSolver(
              id,
              solver.path("name").asText()
                  + " "
                  + solver.path("version").asText()
                  + " through MiniZinc");
        }
      }
    } catch (IOException e) {
      // The command may be a wrapper that knows no such option.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return new MiniZincSolver(asked, (asked.isEmpty() ? "a solver" : asked) + " through MiniZinc");
  }

  /** All share MiniZinc's translation of the model. Some are engines that we ship too. */
  public List<String> shares() {
    Stream<String> engines =
        BUILT_IN.entrySet().stream()
            .filter(each -> id.contains(each.getKey()))
            .map(Map.Entry::getValue);
    return Stream.concat(Stream.of(MiniZincLanguage.PROTOCOL), engines).distinct().toList();
  }
}
