package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.Fakes;
import sudokulab.compare.report.Headline;
import sudokulab.compare.stats.Comparison;
import sudokulab.grid.Puzzle;
import sudokulab.io.report.Document;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;

/** {@code compare} and {@code check} say who the witnesses of a verdict are. */
class WitnessesTest {
  private static Run compare(String puzzle, String backends, String format) {
    return Run.sudoku("compare", puzzle, "-b", backends, "--warmup=0", "--format", format).ok();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mrv,simd|0",
        "choco,choco:textbook|0",
        "naive,mrv:textbook|0",
        "cpsat,sat|0",
        "mip,sat|0",
        "cpsat,cpsat:textbook,sat|1",
        "mrv,simd,dlx|1",
        "dlx,mrv:textbook|1"
      })
  void onlyBackendsThatShareNothingAreIndependent(String backends, int independent) {
    JsonNode agreement = compare(Samples.EASY, backends, "json").json().get("agreement");
    assertThat(agreement.get("confirmed").asInt()).isOne();
    assertThat(agreement.get("independent").asInt()).isEqualTo(independent);
    assertThat(compare(Samples.EASY, backends, "table").out().contains("no independent check"))
        .isEqualTo(independent == 0);

    Run check = Run.sudoku("check", Samples.EASY, "-b", backends, "--format=json").ok();
    assertThat(check.json().at("/summary/independent").asInt(-1)).isEqualTo(independent);
    assertThat(
            Run.sudoku("check", Samples.EASY, "-b", backends)
                .out()
                .contains("no independent check"))
        .isEqualTo(independent == 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|mrv, cpsat",
        "dlx|dlx, mrv",
        "mrv,dlx|mrv, dlx",
        "mrv,simd|mrv, simd, cpsat",
        "sat,cpsat|sat, cpsat, mrv"
      })
  void confirmAsksFurtherBackendsUntilTwoAreIndependent(@Nullable String named, String asked) {
    String words = "check " + Samples.HARD + " --confirm" + (named == null ? "" : " -b " + named);
    assertThat(Run.sudoku(words.split(" ")).ok().out().replace('\n', ' '))
        .contains("Confirmed by " + asked + ".")
        .doesNotContain("no independent check");
    assertThat(Run.sudoku((words + " --format=csv").split(" ")).column("independent"))
        .containsExactly("true");
  }

  @Test
  void confirmSkipsABackendThatCannotHelpAndFailsIfNoneCan() {
    Run.sudoku("check", "1234341221434...", "-b", "simd", "--confirm").ok();
    Run late =
        Run.sudoku("check", ".".repeat(625), "--confirm", "--timeout=0.001ms", "--format=csv");
    assertThat(late.exit()).isEqualTo(3);
    assertThat(late.column("independent")).containsExactly("false");
  }

  @Test
  void countsThatRanOutOfTimeConfirmOnlyMultiple() {
    Function<Puzzle, Result> partial =
        puzzle -> {
          Result right = Fakes.right(puzzle, 1);
          return right.count() < 2
              ? right
              : Result.of(Ending.OUT_OF_TIME, 2, right.solutions(), right.effort());
        };
    NamedBackend[] both = {Fakes.answering("a", partial), Fakes.answering("b", partial)};
    Comparison one = Fakes.compare(Fakes.puzzles(Samples.EMPTY), both);
    assertThat(Headline.of(one))
        .isEqualTo("1 puzzle: only \"multiple\" is confirmed, as the counts were not finished.");
    assertThat(Headline.status(one)).isEqualTo(Document.Status.of(false, true));
    assertThat(Headline.of(Fakes.compare(Fakes.puzzles(Samples.EMPTY, Samples.EASY), both)))
        .isEqualTo(
            "2 puzzles: no disagreement; for 1, only \"multiple\" is confirmed, as the counts were not finished.");
  }

  @Test
  void aBackendThatDecidesNothingIsNoWitness() {
    String backends = "mrv,mrv:implied=false,dlx";
    String killer =
        "{\"puzzle\":\"12343412214343..\",\"cages\":[{\"sum\":3,\"cells\":[\"r4c3\",\"r4c4\"]}]}";
    assertThat(compare(killer, backends, "csv").column("independent")).containsOnly("false");
    assertThat(Run.sudoku("check", killer, "-b", backends).out().replace('\n', ' '))
        .contains("Confirmed by mrv, mrv:implied=false.", "no independent check");
  }

  @ParameterizedTest
  @CsvSource({"'mrv,choco,cpsat', 1, 1", "'cpsat,sat', 3, 0"})
  void aJournalHasANewFormatOnlyIfFamiliesWouldMislead(
      String backends, int format, int independent, @TempDir Path folder) throws IOException {
    Path journal = folder.resolve("run.jsonl");
    Run.sudoku("compare", Samples.EASY, "-b", backends, "--warmup=0", "--journal=" + journal).ok();
    assertThat(Files.readString(journal))
        .startsWith("{\"type\":\"journal\",\"format\":" + format + ",");
    assertThat(
            Run.sudoku("report", journal.toString(), "--format=json")
                .json()
                .at("/agreement/independent")
                .asInt())
        .isEqualTo(independent);
  }

  @Test
  void aJournalOfTheFirstReleaseGetsItsFamiliesFromTheNames() {
    String journal = "src/test/resources/sudokulab/stored/1.0.0/killer.jsonl";
    JsonNode report = Run.sudoku("report", journal, "--format=json").json();
    assertThat(report.at("/agreement/independent").asInt()).isEqualTo(3);
  }
}
