package sudokulab.backend.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.AwkSolver;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** Each program here takes one shape of input, and refuses all others. */
@Timeout(120)
class ProtocolSearchTest {
  private static final String SPACED = "0 0 0 0 0 0 0 0 0\n".repeat(9);
  private static final String COMMAS = SPACED.replace(' ', ',');
  private static final String ROWS = ".........\n".repeat(9);
  private static final String STDIN = "p=$(cat)";
  private static final String FILE = "[ $# = 1 ] && [ -f \"$1\" ] || exit 2; p=$(cat \"$1\")";
  private static final String DRAW = "solve | fold -w 9";

  private Path folder;

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  /** The shape is the input with every digit turned into the mark for an empty cell. */
  private String program(String read, String shape, String otherwise, String print)
      throws IOException {
    String script =
        """
        %s
        [ "$(echo "$p" | tr 1-9 '[%s*]')" = '%s' ] || %s
        solve() { echo "$p" | tr -cd 0-9. | tail -c 81 | %s; }
        %s
        """
            .formatted(read, shape.charAt(0), shape.strip(), otherwise, AwkSolver.CORRECT, print);
    return "sh '" + Files.writeString(folder.resolve("main.sh"), script) + "'";
  }

  static Stream<Arguments> conventions() {
    String second = "[ $# = 2 ] && [ -f \"$1\" ] || exit 2; p=$(cat \"$1\")";
    String prompts = "for r in 1 2 3 4 5 6 7 8 9; do printf 'Row %s: ' $r; done; ";
    return Stream.of(
        arguments("stdin:line:dots", "read -r p", ".".repeat(81), "solve"),
        arguments("stdin:line:zeros", STDIN, "0".repeat(81), "echo Solver 2.1; solve; echo 3 ms"),
        arguments("stdin:rows:dots", STDIN, ROWS, DRAW),
        arguments("stdin:spaced:zeros", STDIN, SPACED, prompts + DRAW),
        arguments("stdin:commas:zeros", STDIN, COMMAS, DRAW),
        arguments(
            "cases:rows:zeros",
            STDIN,
            "0\n" + ROWS.replace('.', '0'),
            "printf 'Case #1: '; " + DRAW),
        arguments("args:line:dots", "p=$1", ".".repeat(81), "solve"),
        arguments("args:rows:dots", "p=$(printf '%s\\n' \"$@\")", ROWS, DRAW),
        arguments("file:spaced:zeros", FILE, SPACED, "cat \"$1\"; echo Solved:; " + DRAW),
        arguments("file:rows:dots", FILE, ROWS, DRAW + " >\"$1.solved\""),
        arguments("files:commas:zeros", second, COMMAS, DRAW + " >\"$2\"; echo Done"),
        arguments(
            "stdin:spaced:zeros:end",
            "p=$(for r in 1 2 3 4 5 6 7 8 9; do read -r r; echo $r; done)",
            SPACED,
            DRAW + "; read -r again || { echo EOF >&2; exit 3; }"),
        arguments(
            "stdin:spaced:zeros:size",
            "read -r n; [ \"$n\" = 9 ] || exit 2; " + STDIN,
            SPACED,
            DRAW),
        arguments(
            "stdin:rows:zeros:title",
            "read -r t n; [ \"$t\" = Grid ] || exit 2; " + STDIN,
            ROWS.replace('.', '0'),
            DRAW),
        arguments("file:semicolons:zeros", FILE, SPACED.replace(' ', ';'), DRAW),
        arguments("stdin:bars:dots", STDIN, SPACED.replace(' ', '|').replace('0', '.'), DRAW),
        arguments("stdin:spaced:-1", "p=$(sed 's/0/?/g; s/-1/0/g')", SPACED, DRAW),
        arguments(
            "prompt:spaced:zeros", "printf 'File? '; read -r f; p=$(cat \"$f\")", SPACED, DRAW),
        arguments(
            "stdin:line:dots:end",
            "read -r p; read -r e; [ \"$e\" = end ] || exit 2",
            ".".repeat(81),
            "solve"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("conventions")
  void findsEachConventionAndThenReadsBothKindsOfAnswer(
      String protocol, String read, String shape, String print) throws IOException {
    ExternalBackend backend =
        new ExternalBackend(new ShellCommand(program(read, shape, "exit 2", print)), null, 9);
    List<Result> results =
        backend.solveAll(
            List.of(
                Samples.puzzle(Samples.EASY),
                Samples.puzzle("12345678." + "........9" + ".".repeat(63))),
            Limits.DEFAULT);
    assertThat(backend.protocol()).contains(Protocol.parse(protocol).toString());
    assertThat(results.get(0).solutions()).containsExactly(Samples.grid(Samples.EASY_SOLUTION));
    assertThat(results.get(1).verdict()).isEqualTo(Verdict.NONE);
  }

  @Test
  void aFilterThatWantsZerosIsStillAFilter() {
    String command = "grep -v '[.]' | " + AwkSolver.CORRECT;
    ExternalBackend backend = new ExternalBackend(new ShellCommand(command), null, 9);
    assertThat(backend.worksInBatches()).isTrue();
    assertThat(backend.protocol()).contains("filter:line:zeros");
  }

  @Test
  void hangsOnOtherInputDoNotHideTheProtocol() throws IOException {
    String read = "p=$1; [ -n \"$p\" ] || exit 2";
    String command = program(read, "0".repeat(81), "sleep 600", "solve");
    ExternalBackend backend = new ExternalBackend(new ShellCommand(command), null, 9);
    assertThat(backend.load()).isEmpty();
    assertThat(backend.protocol()).contains("args:line:zeros");
  }

  @Test
  void theOptionThatIsPrintedSkipsTheSearch() throws IOException {
    String solver = "mine=" + program(FILE, SPACED, "exit 2", DRAW) + " {}";
    String[] words = {"compare", Samples.EASY, "-b", "mrv", "--warmup", "0", "--external", solver};
    assertThat(Run.sudoku(words).ok().err()).contains("\n  --protocol file:spaced:zeros\n");
    Run pinned =
        Run.sudoku("stress", Samples.EASY, "--external", solver, "--protocol", "file:spaced:zeros");
    assertThat(pinned.ok().err()).isEmpty();
  }

  @Test
  void whenNothingWorksTheProgramIsUntestedAndTheExchangeIsShown() {
    Run run =
        Run.sudoku(
            "stress",
            "--external",
            "mine=echo Usage: solve {} >/dev/null; echo Pardon",
            "--protocol",
            "file");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .startsWith("mine is untested: it did not solve an easy 9x9 puzzle.")
        .containsPattern(
            "Sent in a file.*\n( +[.1-9]{9}\n){9}  Came back:\n +Pardon\n  What to try:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"echo Usage", "yes", "exit 4", "cat"})
  void aProgramThatNeverSolvesNeitherPassesNorFails(String command) {
    Run stress =
        Run.sudoku(
            "stress", "--external", "mine=" + command, "--protocol", "stdin", "--format", "csv");
    assertThat(stress.column("result")).hasSize(8).containsOnly("untested");
    Run compare =
        Run.sudoku(
            "compare",
            Samples.EASY,
            "-b",
            "mrv",
            "--warmup",
            "0",
            "--external",
            "mine=" + command,
            "--protocol",
            "stdin",
            "--format",
            "csv");
    assertThat(compare.exit()).isEqualTo(3);
    assertThat(compare.column("mistake")).containsOnly("");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "stdin:spaced:-1:before={size} {box-height}\\n:after=\\nq # 4 2/1 -1 -1 -1/-1 -1 -1 -1/-1 -1 -1 -1/-1 -1 -1 2/q/",
        "file:rows:box=|:band=\\n--\\n:empty=\\: # 1:|::/::|::/--/::|::/::|:2/",
        "args:lists:empty=None # [[1,None,None,None],[None,None,None,None],[None,None,None,None],[None,None,None,2]]/",
        "filter:before={count}\\n # 1/1..............2/"
      })
  void aTemplateDescribesTheInput(String typed, String lines) {
    Puzzle puzzle = Puzzle.classic(Grid.empty(4).with(0, 1).with(15, 2));
    Protocol protocol = Protocol.parse(typed);
    assertThat(protocol.input(List.of(puzzle))).isEqualTo(lines.replace('/', '\n'));
    assertThat(Protocol.parse(protocol.toString())).isEqualTo(protocol);
  }

  @ParameterizedTest
  @CsvSource({
    "filter, G..A.",
    "stdin:spaced:zeros, 16 0 0 10 0",
    "file:commas:_, '16,_,_,10,_'",
  })
  void largeDigitsAreLettersOnlyWhereCellsTouch(String protocol, String start) {
    Grid grid = Grid.empty(16).with(0, 16).with(3, 10);
    assertThat(Protocol.parse(protocol).input(List.of(Puzzle.classic(grid)))).startsWith(start);
  }

  @ParameterizedTest
  @CsvSource({
    "stdn, 'not one of filter, stdin'",
    "stdin:tubs, 'not one of line, rows'",
    "file:befor=9, 'not one of before, after'",
    "filter:rows, a line for each puzzle",
    "stdin, in place of the command's {}",
    "yours=file, no program"
  })
  void aProtocolThatCannotBeUsedIsRefused(String protocol, String cause) {
    Run run = Run.sudoku("stress", "--external", "mine=cat {}", "--protocol", protocol);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }
}
