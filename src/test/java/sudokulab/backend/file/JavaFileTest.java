package sudokulab.backend.file;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.RandomConstraints;
import sudokulab.RandomPuzzles;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.SudokuLab;
import sudokulab.backend.Backends;
import sudokulab.grid.Puzzle;
import sudokulab.run.Judge;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** A user's Java file, through the command line. Each runs in a real worker. */
class JavaFileTest {
  @TempDir Path folder;

  private String copy(String model, String name) throws IOException {
    return Files.copy(Path.of("models", model), folder.resolve(name)).toString();
  }

  /** Writes a backend whose search starts on line 4. */
  private String backend(String search, String members) throws IOException {
    String text =
        """
        import java.util.*; import sudokulab.*; import sudokulab.grid.*; import sudokulab.solver.*;
        public class Mine implements Backend {
          public Result search(Puzzle puzzle, Tally tally) {
            %s
          }
          %s
        }
        """;
    return Files.writeString(folder.resolve("Mine.java"), text.formatted(search, members))
        .toString();
  }

  private static Run compare(String backends, String... more) {
    return Run.sudoku(
        Stream.concat(Stream.of("compare", "-b", backends, "--warmup=0"), Stream.of(more))
            .toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "ChocoModel.java, choco:textbook",
    "CpSatModel.java, cpsat:textbook",
    "MrvSearch.java, mrv:textbook"
  })
  void aCopySearchesAsTheTextbookDoesAndIsNoSecondWitness(String model, String textbook)
      throws IOException {
    JsonNode report =
        compare(
                textbook + "," + copy(model, "my copy-2.java"),
                Samples.HARD,
                Samples.TWO_SOLUTIONS,
                Samples.UNSOLVABLE,
                "--format=json")
            .ok()
            .json();
    JsonNode builtIn = report.at("/backends/0");
    JsonNode mine = report.at("/backends/1");
    assertThat(mine.get("name").asText()).isEqualTo("my copy-2");
    for (String field : List.of("decided", "meanNodes", "nodeUnit")) {
      assertThat(mine.get(field)).as(field).isEqualTo(builtIn.get(field));
    }
    assertThat(mine.get("engine").asText())
        .isIn(builtIn.get("engine").asText(), "handwritten Java");
    assertThat(mine.get("buildShare").asDouble()).isPositive();
    assertThat(report.at("/agreement/confirmed").asInt()).isEqualTo(3);
    assertThat(report.at("/agreement/independent").asInt()).isZero();
  }

  @Test
  void everyKindOfRuleReachesTheWorker() throws IOException {
    Backend mine = SudokuLab.backend(copy("ChocoModel.java", "Mine.java"));
    Random random = new Random(1);
    Limits limits = Limits.DEFAULT.withSolutions(20);
    for (int i = 0; i < 30; i++) {
      Puzzle puzzle =
          i % 2 == 0
              ? RandomPuzzles.variant(i % 4 == 0 ? 4 : 6, 0.3, random)
              : RandomConstraints.puzzle(4, 0.1, random);
      Result result = mine.solve(puzzle, limits);
      Result expected = Backends.named("mrv").solve(puzzle, limits);
      assertThat(List.of(result.verdict(), result.count()))
          .isEqualTo(List.of(expected.verdict(), expected.count()));
      assertThat(Judge.judge(puzzle, List.of(result)).faults()).isEmpty();
    }
  }

  @Test
  void aSearchCountsListsAndIsTracedAndTakesOnlyHouses() throws IOException {
    String mine = copy("MrvSearch.java", "Mine.java");
    assertThat(Run.sudoku("count", ".".repeat(16), "-b", mine).ok().out()).isEqualTo("288\n");
    assertThat(Run.sudoku("solve", "--all", "1234............", "-b", mine).ok().lines())
        .hasSize(12)
        .doesNotHaveDuplicates();
    assertThat(Run.sudoku("trace", Samples.HARD, "--max-steps=300", "-b", mine).ok().out())
        .isEqualTo(
            Run.sudoku("trace", Samples.HARD, "--max-steps=300", "-b", "mrv:textbook")
                .out()
                .replace("mrv:textbook", "Mine"));
    assertThat(
            Run.sudoku("solve", "puzzles/killer.json", "--threads=1", "-b", mine, "--format=csv")
                .column("verdict"))
        .containsOnly("unsupported");
  }

  @Test
  void aSearchThatNeverEndsIsKilled() throws Exception {
    Path pid = folder.resolve("pid");
    String mine =
        backend(
            """
        try { java.nio.file.Files.writeString(java.nio.file.Path.of("%s"), "" + ProcessHandle.current().pid()); }
        catch (java.io.IOException e) {}
        while (true) {}"""
                .formatted(pid),
            "");
    Run run = compare("mrv," + mine, Samples.EASY, Samples.HARD, "--timeout=500ms", "--format=csv");
    assertThat(run.column("verdict")).containsExactly("unique", "undecided", "unique", "undecided");
    assertThat(run.column("timedOut")).containsExactly("false", "true", "false", "true");
    Optional<ProcessHandle> worker = ProcessHandle.of(Long.parseLong(Files.readString(pid)));
    assertThat(worker.map(ProcessHandle::onExit).orElse(CompletableFuture.completedFuture(null)))
        .succeedsWithin(Duration.ofMinutes(1));
  }

  @Test
  void eachWayToFailCostsOnlyItsOwnPuzzle() throws IOException {
    String mine =
        backend(
            """
        if (puzzle.givens().filledCount() == 1) { throw new IllegalStateException("one"); }
        if (puzzle.givens().filledCount() == 2) { return search(puzzle, tally); }
        if (puzzle.givens().filledCount() == 3) { System.exit(0); }
        new java.io.PrintStream(new java.io.FileOutputStream(java.io.FileDescriptor.out)).println("noise");
        return SudokuLab.backend("dlx").search(puzzle, tally);""",
            "");
    Run run =
        compare(
            "dlx," + mine,
            "1...............",
            "12..............",
            "123.............",
            "1234............",
            "--format=csv");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).doesNotContain("noise");
    assertThat(run.column("verdict"))
        .containsExactly(
            "multiple", "error", "multiple", "error", "multiple", "error", "multiple", "multiple");
    assertThat(run.column("message").get(1)).contains("IllegalStateException: one", "Mine.java:4");
    assertThat(run.column("message").get(3)).contains("StackOverflowError");
    assertThat(run.column("message").get(5)).contains("System.exit");
    assertThat(run.column("independent")).as("it calls dlx").containsOnly("false");
  }

  @Test
  void aWrongAnswerIsADisagreementAndStressSaysHowToRepeatIt() throws IOException {
    String mine = backend("return tally.finish(true, 0);", "");
    assertThat(compare("mrv," + mine, Samples.EASY).exit()).isOne();
    Run stress = Run.sudoku("stress", "-b", mine, "--kinds=full", "--rounds=1", "--size=4");
    assertThat(stress.exit()).isOne();
    assertThat(stress.out()).contains("stress -b " + mine);
  }

  @Test
  void aBackendGetsCagesOnlyIfItAsksAndBatchesIfItAsks() throws IOException {
    String caged =
        "{\"puzzle\":\"12343412214343..\",\"cages\":[{\"sum\":3,\"cells\":[\"r4c3\",\"r4c4\"]}]}";
    String search = "return SudokuLab.backend(\"mrv\").search(puzzle, tally);";
    assertThat(Run.sudoku("solve", caged, "-b", backend(search, "")).out()).contains("unsupported");
    Backend batches =
        SudokuLab.backend(
            backend(
                search,
                """
        public boolean supports(Rules rules) { return true; }
        public boolean worksInBatches() { return true; }
        public List<Result> solveAll(List<Puzzle> all, Limits limits) {
          return all.stream().map(each -> solve(each, limits).withMessage("of " + all.size())).toList();
        }"""));
    assertThat(
            batches.solveAll(
                List.of(SudokuLab.parse(caged), Samples.puzzle(Samples.CLASHING)), Limits.DEFAULT))
        .map(result -> result.verdict() + " " + result.message())
        .containsExactly("unique of 2", "invalid of 2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "return missing;||Mine.java:4: error: cannot find symbol",
        "return null;|Mine(int size) {}|needs a constructor with no parameters"
      })
  void aFileThatCannotRunIsRefusedWithTheCause(String search, String members, String cause)
      throws IOException {
    Run run = compare(backend(search, Objects.toString(members, "")), Samples.EASY);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aTabInTheSourceStaysATab() throws IOException {
    Backend mine = SudokuLab.backend(backend("return Result.unsupported(\"a\tb\");", ""));
    assertThat(mine.solve(Samples.puzzle(Samples.EASY), Limits.DEFAULT).message())
        .isEqualTo("a\tb");
  }

  @Test
  void aFileWithNoModelOrNoFileIsRefused() throws IOException {
    Path plain =
        Files.writeString(folder.resolve("Plain.java"), "class Plain {}", StandardCharsets.UTF_16);
    assertThat(compare(plain.toString(), Samples.EASY).err())
        .contains("has no class that implements");
    assertThat(compare("Absent.java", Samples.EASY).err())
        .contains("cannot read the model Absent.java");
  }

  @Test
  void aJournalResumesOnlyWithTheSameFile() throws IOException {
    String mine = copy("MrvSearch.java", "Mine.java");
    String journal = "--journal=" + folder.resolve("run.jsonl");
    compare("mrv," + mine, Samples.EASY, journal).ok();
    assertThat(compare("mrv," + mine, Samples.EASY, journal).ok().err()).contains("holds 1 of 1");
    Files.writeString(Path.of(mine), "// An edit.", StandardOpenOption.APPEND);
    Run edited = compare("mrv," + mine, Samples.EASY, journal);
    assertThat(edited.exit()).isEqualTo(2);
    assertThat(edited.err()).contains("SHA-256");
    Files.delete(Path.of(mine));
    Run.sudoku("report", folder.resolve("run.jsonl").toString()).ok();
  }
}
