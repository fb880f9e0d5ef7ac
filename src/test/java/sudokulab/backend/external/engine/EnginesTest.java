package sudokulab.backend.external.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Programs;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.backend.external.ShellCommand;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** Outside engines: real ones where they are installed, and scripts that misbehave. */
class EnginesTest {
  private static final Limits ALL = Limits.DEFAULT.withSolutions(Limits.ALL);

  /** One in 24 of the 288 grids of 4x4 starts with this row. */
  private static final Puzzle TWELVE = Samples.puzzle("1234............");

  @TempDir Path folder;

  private String script(String text) throws IOException {
    return "sh " + Files.writeString(folder.resolve("engine.sh"), text);
  }

  private static Run compare(String command, String protocol, String... more) {
    return Run.sudoku(
        Stream.concat(
                Stream.of(
                    "compare",
                    "-b",
                    "mrv",
                    "--warmup=0",
                    "--external",
                    "it=" + command,
                    "--protocol",
                    "it=" + protocol),
                Stream.of(more))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({"cadical, cadical {}, dimacs", "minizinc, minizinc --solver gecode, minizinc"})
  void countsAndReportsItsNodes(String program, String command, String protocol) {
    Programs.need(program);
    Backend engine = Engines.named("it", new ShellCommand(command), protocol).backend();
    Result twelve = engine.solve(TWELVE, ALL);
    assertThat(twelve.count()).isEqualTo(12);
    assertThat(twelve.exhausted()).isTrue();
    Result hard = engine.solve(Samples.puzzle(Samples.HARD), ALL);
    assertThat(hard.solutions()).containsExactly(Samples.grid(Samples.HARD_SOLUTION));
    assertThat(hard.effort().nodes()).isPositive();
    assertThat(engine.solve(Samples.puzzle(Samples.UNSOLVABLE), ALL).verdict())
        .isEqualTo(Verdict.NONE);
  }

  /** A MIP solver cannot list solutions, and may call its one solution optimal. */
  @Test
  void aMiniZincSolverThatCannotListIsAskedAgain() throws IOException {
    Programs.need("minizinc");
    String command =
        script(
            """
        case "$*" in *--num-solutions*) echo 'Unrecognized option' >&2; exit 1 ;; esac
        minizinc "$@" | sed 's/^----------$/&\\n==========/'
        """);
    Backend engine = Engines.named("it", new ShellCommand(command), "minizinc").backend();
    Result result = engine.solve(Samples.puzzle(Samples.TWO_SOLUTIONS), ALL);
    assertThat(result.count()).isEqualTo(2);
    assertThat(result.exhausted()).isTrue();
  }

  @Test
  void aSolversOwnTimeAndNodesAreShownApartFromItsStartUp() throws IOException {
    String command =
        script(
            """
        echo '%%%mzn-stat: initTime=1e-06'
        echo '%%%mzn-stat: solveTime=0.000003'
        echo '%%%mzn-stat: nodes=7'
        echo =====UNSATISFIABLE=====
        """);
    String journal = folder.resolve("run.jsonl").toString();
    compare(command, "minizinc", Samples.UNSOLVABLE, "--journal", journal).ok();
    JsonNode it = Run.sudoku("report", journal, "--format=json").json().at("/backends/1");
    assertThat(Stream.of("meanMicros", "buildShare", "meanNodes"))
        .map(field -> it.get(field).asDouble())
        .containsExactly(4.0, 0.25, 7.0);
    assertThat(it.get("startUpMicros").asDouble()).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "dimacs|echo s UNSATISFIABLE; exit 20|1|says there is no solution",
        "minizinc|echo =====UNSATISFIABLE=====|1|says there is no solution",
        "dimacs|echo s SATISFIABLE; echo v 1 -2 0; exit 10|1|gave a bad solution",
        "dimacs|echo s SATISFIABLE; echo v 1 6 11 16 19 24 25 30 34 37 44 47 52 55 58 61 0|1|same solution twice",
        "dimacs|echo s UNKNOWN|3|undecided",
        "dimacs|echo s SATISFIABLE; exit 10|3|no 'v' lines",
        "dimacs|echo s UNSATISFIABLE; exit 139|3|exited with code 139",
        "dimacs|echo UNSAT; exit 20|3|SAT Competition",
        "minizinc|echo =====UNSATISFIABLE=====; exit 1|3|exit code 1",
        "minizinc|echo ==========|3|neither a solution",
        "minizinc|no-such-solver|3|no-such-solver"
      })
  void noClaimIsTakenOnTrust(String protocol, String text, int exit, String said)
      throws IOException {
    Run run = compare(script(text), protocol, "1234341221434...", "--format=csv");
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.out()).contains(said);
  }

  @Test
  void anEngineThatHangsOnAPuzzleIsStopped() throws IOException {
    String command = script("grep -q 'p cnf 729' \"$1\" && sleep 600; echo s UNKNOWN");
    assertThat(
            compare(command, "dimacs", Samples.EASY, "--timeout=300ms", "--format=csv")
                .column("timedOut"))
        .containsExactly("false", "true");
  }

  @Test
  void aMiniZincSolverThatWeAlsoShipIsNotIndependentOfOurs() {
    assertThat(new MiniZincSolver("org.minizinc.mip.scip", "").shares())
        .containsAnyElementsOf(Backends.create("mip", 0).shares());
    assertThat(new MiniZincSolver("cp-sat", "").shares())
        .containsAnyElementsOf(Backends.create("cpsat:textbook", 0).shares());
    assertThat(new MiniZincSolver("org.gecode.gecode", "").shares()).containsExactly("minizinc");
  }
}
