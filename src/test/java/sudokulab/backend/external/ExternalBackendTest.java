package sudokulab.backend.external;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.solver.Verdict.ERROR;
import static sudokulab.solver.Verdict.INVALID;
import static sudokulab.solver.Verdict.MULTIPLE;
import static sudokulab.solver.Verdict.NONE;
import static sudokulab.solver.Verdict.SOLVED;
import static sudokulab.solver.Verdict.UNDECIDED;
import static sudokulab.solver.Verdict.UNIQUE;
import static sudokulab.solver.Verdict.UNSUPPORTED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Programs;
import sudokulab.Samples;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** The programs here are shell scripts, which solve puzzles whose first cell alone is empty. */
@Timeout(120)
class ExternalBackendTest {
  private static final Limits LIMITS = Limits.DEFAULT;
  private static final Limits BRIEF = LIMITS.withTime(Duration.ofMillis(600));
  private static final String ANSWER = "echo \"1${p#.}\"";

  /** Holds all output back until the end, and loses it if the program dies. */
  private static final String BUFFERED = "all=$(%s) || exit; [ -z \"$all\" ] || echo \"$all\"";

  private static final int FLAWED = 21;
  private static final List<Puzzle> PUZZLES = puzzles(40);

  private Path folder;

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  private static List<Puzzle> puzzles(int count) {
    Random random = new Random(1);
    return Stream.generate(() -> Samples.solution(9, random))
        .filter(full -> full.digit(0) == 1)
        .limit(count)
        .map(full -> Puzzle.classic(full.with(0, 0)))
        .toList();
  }

  /** Returns a filter that does something else in place of answering one puzzle. */
  private static String filter(String flaw) {
    return "while read -r p; do if [ $p = %s ]; then %s; else %s; fi; done"
        .formatted(PUZZLES.get(FLAWED).givens(), flaw, ANSWER);
  }

  private ExternalBackend program(String command) {
    HandIn place = new HandIn(folder, folder, "", null, "");
    ShellCommand shell = new ShellCommand("echo >>starts; " + command, place);
    return new ExternalBackend(new Program(shell, shell.defaultProtocol()));
  }

  private long starts() throws IOException {
    return Files.size(folder.resolve("starts"));
  }

  private static Result flawed(List<Result> results) {
    for (int i = 0; i < PUZZLES.size(); i++) {
      if (i != FLAWED) {
        assertThat(results.get(i).solutions())
            .as("puzzle " + i)
            .containsExactly(PUZZLES.get(i).givens().with(0, 1));
      }
    }
    return results.get(FLAWED);
  }

  @Test
  void aBufferingFilterIsStartedOnceForABatch() throws IOException {
    ExternalBackend backend = program(BUFFERED.formatted(filter(ANSWER)));

    assertThat(flawed(backend.solveAll(PUZZLES, LIMITS)).verdict()).isEqualTo(SOLVED);
    assertThat(starts()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "echo out of cheese >&2; exit 7, exited with code 7; its standard error ends with: out of cheese",
    "kill -s SEGV $$; exit 139, code 139",
    "echo Solving; echo Traceback >&2; exit 1, exited with code 1",
    ":, printed too few lines",
    "echo a; echo b, printed more lines",
    "echo Segmentation fault, in place of an answer",
    "echo 'Aborted (core dumped)' >&2; echo no solution, looks like a crash",
    "echo 1234567891234567891234567891234567891234567891, not one of 81 cells"
  })
  void aFailureIsPinnedOnItsPuzzleAndCostsNoOtherItsAnswer(String flaw, String cause) {
    for (String wrapper : List.of("%s", BUFFERED)) {
      Result result = flawed(program(wrapper.formatted(filter(flaw))).solveAll(PUZZLES, LIMITS));
      assertThat(result.verdict()).isEqualTo(ERROR);
      assertThat(result.message().replace("\n  ", " ")).contains(cause);
    }
  }

  @ParameterizedTest
  @CsvSource({"yes, printed more lines", "yes | tr -d '\\n', printed over 1 MB"})
  void aFloodIsStopped(String flaw, String cause) {
    assertThat(flawed(program(filter(flaw)).solveAll(PUZZLES, LIMITS)).message()).contains(cause);
  }

  @Test
  void onlyTheEndOfALongStandardErrorIsKept() {
    String flaw = "yes noise | head -n 200000 >&2; echo the end >&2; exit 2";
    assertThat(program(filter(flaw)).solve(PUZZLES.get(FLAWED), LIMITS).message())
        .endsWith("the end")
        .hasSizeLessThan(1000);
  }

  @Test
  void aHangInABufferingFilterIsFoundInFewRuns() throws IOException {
    String command = BUFFERED.formatted(filter("echo thinking >&2; sleep 600"));
    Result result = flawed(program(command).solveAll(PUZZLES, BRIEF));
    assertThat(result.verdict()).isEqualTo(UNDECIDED);
    assertThat(result.message()).contains("no answer within 0.6 s").endsWith("thinking");
    assertThat(starts()).isLessThan(PUZZLES.size());
  }

  @Test
  void aFailureThatNoPuzzleCausesAloneIsStillReported() {
    List<Result> results = program(filter(ANSWER) + " | head -n 21").solveAll(PUZZLES, LIMITS);
    assertThat(flawed(results).message()).contains("too few lines when given 40 puzzles at once");
  }

  @Test
  void answersInAnotherOrderAreNeverPairedWithTheWrongPuzzles() {
    List<Puzzle> few = PUZZLES.subList(0, 6);
    List<Result> results = program(filter(ANSWER) + " | sort").solveAll(few, LIMITS);
    assertThat(results).anyMatch(result -> result.message().contains("on another's line"));
    for (int i = 0; i < few.size(); i++) {
      assertThat(results.get(i).solutions()).isSubsetOf(few.get(i).givens().with(0, 1));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "exit 3, code 3",
    "echo My Solver; cat, starting with 'My Solver'",
    "no-such-solver, not found",
    "no-such-solver | cat, not found"
  })
  void aProgramThatFailsOnEverythingIsSoonGivenUp(String command, String cause) throws IOException {
    List<Result> results =
        program(command).solveAll(Collections.nCopies(5000, PUZZLES.get(0)), LIMITS);
    assertThat(results)
        .hasSize(5000)
        .allMatch(result -> result.verdict() == ERROR && result.message().contains(cause));
    assertThat(starts()).isLessThan(40);
  }

  @Test
  void failuresInARowDoNotCondemnAProgramThatCanStillAnswer() {
    List<Puzzle> puzzles = new ArrayList<>(Collections.nCopies(5, PUZZLES.get(FLAWED)));
    puzzles.add(PUZZLES.get(0));
    assertThat(program(filter("exit 3")).solveAll(puzzles, LIMITS))
        .extracting(Result::verdict)
        .containsExactly(ERROR, ERROR, ERROR, ERROR, ERROR, SOLVED);
  }

  @Test
  void aCountIsExactOnlyWhenItIsOneAndASecondSolutionWasSought() {
    Function<String, Backend> counting =
        count -> program("while read -r p; do echo 1${p#.} " + count + "; done");
    Puzzle puzzle = PUZZLES.get(0);
    assertThat(counting.apply("1").solve(puzzle, LIMITS).verdict()).isEqualTo(UNIQUE);
    assertThat(counting.apply("1").solve(puzzle, LIMITS.withSolutions(1)).verdict())
        .isEqualTo(SOLVED);
    Result several =
        counting.apply("$((SUDOKU_LIMIT - 1))").solve(puzzle, LIMITS.withSolutions(10));
    assertThat(several)
        .extracting(Result::verdict, Result::count, Result::exhausted)
        .containsExactly(MULTIPLE, 9L, false);
  }

  @Test
  void codeOneWithAnAnswerAndNoComplaintIsNotACrash() {
    assertThat(program("echo No solution for {}; exit 1").solve(PUZZLES.get(0), LIMITS).verdict())
        .isEqualTo(NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "echo Error, NONE",
    "echo Error >&2, NONE",
    "echo Error; exit 1, ERROR",
    "echo No solution >&2; exit 1, NONE",
    "echo Invalid input >&2; exit 1, ERROR",
    "echo cannot open solution.txt >&2; exit 1, ERROR",
    "echo Error: invalid board >&2; exit 1, NONE",
    "echo ValueError: no solution >&2; exit 1, NONE",
    "echo ValueError: no such key >&2; exit 1, ERROR",
    "cat {}; echo Segmentation fault >&2, ERROR"
  })
  void noSolutionMayBeSaidOnEitherStreamButNotByCrashing(String command, Verdict verdict) {
    assertThat(program(": {}; " + command).solve(PUZZLES.get(0), LIMITS).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void clashesVariantsAndTallBoxesNeverReachTheProgram() {
    Grid givens = PUZZLES.get(0).givens();
    List<Puzzle> puzzles =
        List.of(
            Samples.puzzle(Samples.CLASHING),
            new Puzzle(Rules.classic(9).withDiagonals(), Grid.empty(9)),
            Puzzle.classic(givens),
            new Puzzle(Rules.boxes(3, 2), Grid.empty(6)));
    ExternalBackend backend = program("tee seen | tr . 1");
    assertThat(backend.solveAll(puzzles, LIMITS))
        .extracting(Result::verdict)
        .containsExactly(INVALID, UNSUPPORTED, SOLVED, UNSUPPORTED);
    assertThat(folder.resolve("seen")).hasContent(givens.toString());
  }

  @ParameterizedTest
  @ValueSource(strings = {"{}", "'{}'", "\"{}\""})
  void aFileHoldsRowsAndIsRemovedAfterwards(String placeholder) throws IOException {
    ExternalBackend backend =
        program("echo %1$s >path; cp %1$s copy; echo Solved:; tr . 1 <%1$s".formatted(placeholder));
    Grid givens = PUZZLES.get(0).givens();
    assertThat(backend.worksInBatches()).isFalse();
    assertThat(backend.solve(PUZZLES.get(0), LIMITS).solutions())
        .containsExactly(givens.with(0, 1));
    assertThat(folder.resolve("copy")).hasContent(givens.toString().replaceAll("(.{9})", "$1\n"));
    assertThat(Path.of(Files.readString(folder.resolve("path")).strip()).getParent())
        .doesNotExist();
  }

  @Test
  void childrenAreStoppedWithAProgramThatHangs() throws Exception {
    program(filter("sleep 600 & echo $! >child; wait")).solve(PUZZLES.get(FLAWED), BRIEF);
    awaitDeathOfChild();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "timeout 700", "setsid", "env -i setsid"})
  void orphansAreStoppedWhereverTheyGo(String escape) throws Exception {
    Programs.need("setsid");
    Programs.need("timeout");
    String orphan =
        "(%s sh -c 'echo $$ >pid; mv pid child; exec sleep 600' >/dev/null 2>&1 &);"
            + " until [ -e child ]; do sleep 0.01; done; exit 9";
    program(filter(orphan.formatted(escape))).solve(PUZZLES.get(FLAWED), LIMITS);
    awaitDeathOfChild();
  }

  @Test
  void anInterruptStopsTheProgramAndDecidesNothing() throws Exception {
    ExternalBackend backend = program(filter("sleep 600 & echo $! >pid; mv pid child; wait"));
    List<Result> results = new ArrayList<>();
    Limits patient = LIMITS.withTime(Duration.ofMinutes(10));
    Thread worker = new Thread(() -> results.addAll(backend.solveAll(PUZZLES, patient)));
    worker.start();
    while (!Files.exists(folder.resolve("child"))) {
      Thread.sleep(10);
    }
    worker.interrupt();
    worker.join();
    assertThat(results).hasSameSizeAs(PUZZLES).allMatch(result -> result.verdict() == UNDECIDED);
    awaitDeathOfChild();
  }

  /** Fails by the class's time-out. A process that is dead but not yet reaped has no command. */
  private void awaitDeathOfChild() throws IOException, InterruptedException {
    long pid = Long.parseLong(Files.readString(folder.resolve("child")).strip());
    while (ProcessHandle.of(pid).flatMap(child -> child.info().command()).isPresent()) {
      Thread.sleep(10);
    }
  }

  @Test
  void standardErrorKeepsItsIndentationAndGainsNoBrokenPipe() {
    String flood = "trap '' PIPE; printf 'at\\n  here\\n' >&2; yes; echo broken pipe >&2";
    assertThat(program(flood).solve(PUZZLES.get(0), LIMITS).message())
        .endsWith(":\n  at\n    here");
  }
}
