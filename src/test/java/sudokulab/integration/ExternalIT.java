package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.AwkSolver;
import sudokulab.Launcher;
import sudokulab.Programs;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.SharedData;

/** Other programs, through the launcher and as the manual shows them. */
@Timeout(120)
class ExternalIT {
  private static final Path PAGE = Path.of("docs/own-solver.md");

  @ParameterizedTest
  @ValueSource(strings = {"filter=qqwing --solve --one-line", "file=qqwing --solve <{}"})
  void qqwingIsConfirmedOnAPublicSet(String program) {
    Programs.need("qqwing");
    String set = SharedData.path("sets/top95.txt").toString();
    JsonNode report =
        Run.sudoku(
                "compare",
                set,
                "-b",
                "mrv",
                "--warmup",
                "0",
                "--format",
                "json",
                "--external",
                program)
            .ok()
            .json();
    assertThat(report.at("/agreement/confirmed").asInt()).isEqualTo(95);
    assertThat(report.at("/backends/1/decided").asInt()).isEqualTo(95);
  }

  @Test
  void theManualsFaultIsFoundAndShrunkAsTheManualShows() throws IOException {
    Programs.need("python3");
    String shown = ManualIT.blocks(PAGE, "console");
    String command = shown.lines().filter(line -> line.contains("| tr")).findFirst().orElseThrow();
    Run run = Launcher.bash(command.substring("$ ".length())).run();
    assertThat(run.exit()).isEqualTo(1);
    assertThat(shown).contains(run.lines().get(0));
    String again = run.lines().get(run.lines().indexOf("To reproduce it:") + 1);
    assertThat(shown).contains(again);
  }

  @Test
  void thePythonAdapterRunsAFunction(@TempDir Path folder) throws IOException {
    Programs.need("python3");
    Files.writeString(folder.resolve("adapter.py"), ManualIT.blocks(PAGE, "python"));
    Files.writeString(
        folder.resolve("solution.py"),
        """
        class Solution:
            def solveSudoku(self, board: List[List[str]]) -> None:
                for row in board:
                    if "." in row:
                        row[row.index(".")] = (set("123456789") - set(row)).pop()
        """);
    String puzzle = "." + Samples.EASY_SOLUTION.substring(1);
    Run run =
        Launcher.sudoku("stress", puzzle, "--external", "f=python3 adapter.py").in(folder).run();
    assertThat(run.ok().out()).startsWith("f passed 1 puzzle.");
  }

  @Test
  void aFolderWithAnAccentRunsInAnAsciiLocale(@TempDir Path folder) {
    String script =
        "mkdir \"$(printf 'Jos\\303\\251')\"; sudoku stress --submissions . --run \"$RUN\" --rounds 1";
    Run run =
        Launcher.bash(script).in(folder).env("LC_ALL", "C").env("RUN", AwkSolver.CORRECT).run();
    assertThat(run.ok().out()).containsPattern("\nJosé +ok");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "KILL"})
  void nothingOutlivesASignal(String signal, @TempDir Path folder) throws Exception {
    Programs.need("setsid");
    String hang = "hang=(setsid sleep 600 & echo $! $SUDOKU_FILE >new); mv new child; sleep 600";
    Path child = folder.resolve("child");
    try (Launcher.Started lab = Launcher.sudoku("stress", "--external", hang).in(folder).start()) {
      int code = lab.await(() -> Files.exists(child)).signal(signal).exit();
      assertThat(code).isEqualTo(signal.equals("INT") ? 130 : 137);
    }
    String[] left = Files.readString(child).strip().split(" ", 2);
    Optional<ProcessHandle> process = ProcessHandle.of(Long.parseLong(left[0]));
    // This fails by the class's time-out. A process that is dead but not reaped has no command.
    while (process.flatMap(each -> each.info().command()).isPresent()
        || Files.exists(Path.of(left[1]))) {
      Thread.sleep(10);
    }
  }
}
