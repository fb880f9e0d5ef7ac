package sudokulab.compare.report;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.compare.Fakes.except;
import static sudokulab.compare.Fakes.taking;

import java.util.Collections;
import org.junit.jupiter.api.Test;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.Fakes;
import sudokulab.io.report.Format;

/** The report for a terminal shows no noise as a result, and fits 80 columns. */
class NoiseTest {
  private static String report(int puzzles, int repeat, NamedBackend... backends) {
    return Fakes.report(
        Format.TABLE,
        Fakes.plan(repeat, false),
        Collections.nCopies(puzzles, Samples.puzzle(EASY)),
        backends);
  }

  @Test
  void oneRunOfATinyPuzzleHasNoWinnerAndNoRatio() {
    assertThat(report(1, 1, taking("a", 8), taking("b", 50_000)))
        .contains("too short to name a winner")
        .doesNotContain("fastest", "1.00x");
    assertThat(report(1, 3, taking("a", 8), taking("b", 80))).contains("a is fastest, 10.0x");
    assertThat(report(1, 1, taking("a", 20_000), taking("b", 50_000))).contains("a is fastest");
  }

  @Test
  void oneRunOfASetHasAWinnerOnlyByMoreThanAStall() {
    assertThat(report(10, 1, taking("a", 8), taking("b", 800)))
        .contains("too short to name a winner");
    assertThat(report(10, 1, taking("a", 8), taking("b", 8000))).contains("a is fastest, 1,000x");
  }

  @Test
  void runsFarApartGetNoInterval() {
    assertThat(report(1, 2, taking("a", 10), taking("b", 10, 900))).contains("455 µs ±?", "x (?)");
  }

  @Test
  void aTimeOfNothingIsNotShown() {
    assertThat(report(10, 1, taking("a", 0), taking("b", 5))).doesNotContain("0 ns");
  }

  @Test
  void aWideTableGoesOnInASecondPartAndLosesNothing() {
    String name = "choco:textbook:search=mindom:restarts=true";
    String report =
        report(
            2,
            3,
            taking(name, 100, 110, 120),
            except("slow", EASY, Fakes.timeOut()),
            NamedBackend.of("mine", new Fakes.Filter()));
    assertThat(report.lines()).allMatch(line -> line.length() <= 80).contains(name);
    assertThat(report)
        .containsPattern("backend +decided .* ratio\n")
        .contains("PAR-2", "start-up", "build", "nodes");
  }

  @Test
  void filesBecomeHeadingsWhereTheirNamesDoNotFit() {
    Run run =
        Run.sudoku(
            "compare", "puzzles/easy.txt", HARD, "-b", "mrv,dlx", "--warmup=0", "--repeat=2");
    assertThat(run.ok().lines())
        .allMatch(line -> line.length() <= 80)
        .containsSubsequence("puzzles/easy.txt", "all files");
  }
}
