package sudokulab.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static sudokulab.Samples.CLASHING;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.TWO_SOLUTIONS;
import static sudokulab.compare.Fakes.compare;
import static sudokulab.compare.Fakes.except;
import static sudokulab.compare.Fakes.puzzles;
import static sudokulab.compare.Fakes.taking;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.stats.BackendScore;
import sudokulab.compare.stats.BackendScore.Ratio.Kind;
import sudokulab.compare.stats.Comparison;
import sudokulab.compare.stats.Estimate;
import sudokulab.grid.Grid;
import sudokulab.io.report.Format;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** The arithmetic of a comparison, on backends whose times are set. */
class FiguresThatHoldTest {
  private static BackendScore score(Comparison comparison, int backend) {
    return comparison.overall().scores().get(backend);
  }

  private static Comparison repeated(NamedBackend... backends) {
    return compare(Fakes.plan(3, false), puzzles(EASY), trial -> {}, backends);
  }

  @Test
  void givesMedianMeanWorstBuildShareAndRatio() {
    Comparison result =
        compare(puzzles(EASY, HARD, TWO_SOLUTIONS), taking("a", 10, 20, 90), taking("b", 8));
    BackendScore.Times times = score(result, 0).times();
    assertThat(times.mean()).isEqualTo(new Estimate(40_000, null));
    assertThat(times.median()).isCloseTo(20_000, withinPercentage(0.1));
    assertThat(times.worst()).isEqualTo(90_000);
    assertThat(times.buildShare()).isEqualTo(0.25);
    assertThat(score(result, 0).ratio().estimate().value()).isEqualTo(5);
    assertThat(score(result, 1).ratio().kind()).isEqualTo(Kind.FASTEST);
    assertThat(result.overall().verdicts())
        .isEqualTo(Map.of(Verdict.UNIQUE, 2L, Verdict.MULTIPLE, 1L));
    assertThat(result.overall().solutions()).isEqualTo(4);
  }

  @Test
  void givesStudentsIntervalOverTheRuns() {
    // The standard deviation is 10, and tables give t = 4.303 for two degrees of freedom.
    Estimate mean = score(repeated(taking("a", 90, 100, 110)), 0).times().mean();
    assertThat(mean.value()).isEqualTo(100_000);
    assertThat(mean.interval().high() - 100_000)
        .isCloseTo(43_030 / Math.sqrt(3), withinPercentage(0.1));
  }

  @Test
  void callsARatioWhoseIntervalIncludesOneATie() {
    Comparison result =
        repeated(taking("a", 100), taking("near", 90, 125, 100), taking("far", 200, 210, 190));
    assertThat(score(result, 1).ratio().kind()).isEqualTo(Kind.TIE);
    assertThat(score(result, 2).ratio().kind()).isEqualTo(Kind.SLOWER);
  }

  @Test
  void cancelsDriftThatHitsBothBackends() {
    Comparison result = repeated(taking("a", 100, 200, 400), taking("b", 110, 221, 439));
    assertThat(score(result, 1).ratio().kind()).isEqualTo(Kind.SLOWER);
  }

  @Test
  void chargesATimeOutTheLimitAndTwiceThatInPar2() {
    Comparison result =
        compare(
            puzzles(EASY, HARD),
            except("quitter", HARD, Fakes.timeOut()),
            taking("a", 50),
            taking("b", 60));
    BackendScore quitter = score(result, 0);
    assertThat(quitter.times().mean().value()).isEqualTo((1e9 + 1000) / 2);
    assertThat(quitter.par2Nanos()).isEqualTo((2e9 + 1000) / 2);
    assertThat(quitter.ratio().kind()).isEqualTo(Kind.AT_LEAST);
    assertThat(result.lacksAnswers()).isFalse();
  }

  @Test
  void treatsACountThatTimeCutShortAsATimeOut() {
    List<Grid> both = Fakes.right(Samples.puzzle(TWO_SOLUTIONS), 1).solutions();
    Result cut = Result.of(Ending.OUT_OF_TIME, 2, both, Effort.NONE);
    BackendScore score =
        score(compare(puzzles(TWO_SOLUTIONS), except("a", TWO_SOLUTIONS, cut), taking("b", 5)), 0);
    assertThat(score.counts().decided()).isEqualTo(1);
    assertThat(score.ratio().kind()).isEqualTo(Kind.AT_LEAST);
  }

  @Test
  void claimsNoBoundWhenEvenTheFastestRanOutOfTime() {
    Comparison result =
        compare(
            puzzles(EASY, HARD),
            except("a", HARD, Fakes.timeOut()),
            Fakes.answering("b", puzzle -> Fakes.timeOut()));
    assertThat(score(result, 1).ratio().kind()).isEqualTo(Kind.CAPPED);
    assertThat(result.overall().unconfirmed()).isEqualTo(2);
  }

  @Test
  void ranksNoBackendThatSkippedAPuzzleOrWasWrong() {
    Result none = Result.of(Ending.EXHAUSTED, 0, List.of(), Effort.NONE);
    Comparison result =
        compare(
            puzzles(EASY, HARD),
            except("picky", HARD, Result.unsupported("no")),
            except("broken", HARD, Result.error("boom")),
            except("liar", HARD, none),
            taking("slow", 900));
    assertThat(result.overall().scores())
        .extracting(each -> each.ratio() != null)
        .containsExactly(false, false, false, true);
    assertThat(score(result, 0).par2Nanos()).isEqualTo((2e9 + 1000) / 2);
    assertThat(score(result, 2).counts().wrong()).isEqualTo(1);
  }

  @Test
  void chargesAQuickWrongAnswerTwiceTheLimitInPar2() {
    Result none = Result.of(Ending.EXHAUSTED, 0, List.of(), new Effort(0, 1, 0));
    Comparison result = compare(puzzles(HARD), except("liar", HARD, none), taking("slow", 900_000));
    assertThat(score(result, 0).par2Nanos()).isEqualTo(2e9);
    assertThat(score(result, 1).par2Nanos()).isEqualTo(9e8);
  }

  @Test
  void givesNoCreditForALateAnswer() {
    Comparison result = compare(puzzles(EASY), taking("late", 1_500_000), taking("b", 5));
    assertThat(score(result, 0).counts().undecided()).isOne();
    assertThat(score(result, 0).times().mean().value()).isEqualTo(1.5e9);
    assertThat(score(result, 0).par2Nanos()).isEqualTo(2e9);
    assertThat(result.overall().unconfirmed()).isOne();
  }

  @Test
  void stillCatchesALateAnswerThatIsWrong() {
    Result none = Result.of(Ending.EXHAUSTED, 0, List.of(), new Effort(0, 1_500_000_000, 0));
    Comparison result = compare(puzzles(HARD), except("late", HARD, none), taking("b", 5));
    assertThat(score(result, 0).counts().wrong()).isOne();
  }

  @Test
  void showsACountThatOnlyOneBackendFinished() {
    List<Grid> both = Fakes.right(Samples.puzzle(TWO_SOLUTIONS), 1).solutions();
    NamedBackend cut =
        except("a", TWO_SOLUTIONS, Result.of(Ending.OUT_OF_TIME, 2, both, Effort.NONE));
    NamedBackend whole =
        except("b", TWO_SOLUTIONS, Result.of(Ending.EXHAUSTED, 2, both, Effort.NONE));
    assertThat(Fakes.report(Format.JSON, Fakes.plan(1, false), puzzles(TWO_SOLUTIONS), cut, whole))
        .contains(
            "\"confirmed\": 1", "\"countUnconfirmed\": 1", "only one backend finished the count");
    assertThat(Fakes.report(Format.TABLE, Fakes.plan(1, false), puzzles(TWO_SOLUTIONS), cut, whole))
        .contains("1 count unconfirmed");
  }

  @Test
  void keepsClashingGivensOutOfTheMean() {
    Comparison result = compare(puzzles(CLASHING, EASY), taking("a", 40), taking("b", 80));
    assertThat(result.overall().confirmed()).isEqualTo(2);
    assertThat(score(result, 0).counts().decided()).isEqualTo(2);
    assertThat(score(result, 0).times().mean().value()).isEqualTo(40_000);
  }

  @Test
  void letsNoBackendConfirmItselfByRepeating() {
    assertThat(repeated(taking("a", 1)).overall().unconfirmed()).isEqualTo(1);
  }

  @Test
  void condemnsABackendThatIsWrongInOneRunOfSeveral() {
    AtomicInteger calls = new AtomicInteger();
    NamedBackend flaky =
        Fakes.answering(
            "flaky",
            puzzle ->
                calls.incrementAndGet() == 2
                    ? Result.of(Ending.EXHAUSTED, 0, List.of(), Effort.NONE)
                    : Fakes.right(puzzle, 1));
    Comparison result = repeated(flaky, taking("b", 1));
    assertThat(result.overall().disagreed()).isEqualTo(1);
    assertThat(result.only().orElseThrow().claims().get(0).verdict()).isEqualTo(Verdict.NONE);
  }
}
