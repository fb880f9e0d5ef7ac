package sudokulab.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.run.Fault.Kind;
import sudokulab.solver.Backend;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class JudgeTest {
  private static final Backend SOUND = Backends.named("mrv");
  private static final Grid SOLUTION = Samples.grid(Samples.EASY_SOLUTION);

  /** A backend that claims these solutions whatever the puzzle. */
  private static Backend claiming(boolean exhausted, Grid... solutions) {
    return (puzzle, tally) -> {
      Arrays.stream(solutions).forEach(solution -> tally.found(() -> solution));
      return tally.finish(exhausted, 0);
    };
  }

  private static Judgement judge(String line, Limits limits, Backend... backends) {
    Puzzle puzzle = Samples.puzzle(line);
    return Judge.judge(
        puzzle, Arrays.stream(backends).map(backend -> backend.solve(puzzle, limits)).toList());
  }

  /** Two faulty backends that agree must not outvote the sound one. */
  private static Fault caught(String line, Backend faulty, Kind kind) {
    Judgement judgement = judge(line, Limits.DEFAULT, SOUND, faulty, faulty);
    assertThat(judgement.agreement()).isEqualTo(Agreement.DISAGREED);
    assertThat(judgement.faults()).map(Fault::backend).containsExactly(1, 2);
    assertThat(judgement.faults()).map(Fault::kind).containsOnly(kind);
    return judgement.faults().get(0);
  }

  @Test
  void catchesAWrongDigit() {
    int cell = Samples.EASY.indexOf('.');
    Grid wrong = SOLUTION.with(cell, SOLUTION.digit(cell) % 9 + 1);
    assertThat(caught(Samples.EASY, claiming(true, wrong), Kind.BAD_SOLUTION).cells())
        .contains(cell);
  }

  @Test
  void catchesAValidGridThatChangesAGiven() {
    Backend other = claiming(true, Samples.grid(Samples.HARD_SOLUTION));
    assertThat(caught(Samples.EASY, other, Kind.BAD_SOLUTION).reason()).contains("was changed");
  }

  @Test
  void catchesAFalseNoneWithTheSolutionAsEvidence() {
    Fault fault = caught(Samples.EASY, claiming(true), Kind.MISSED_SOLUTION);
    assertThat(fault.evidence()).isEqualTo(SOLUTION);
    assertThat(fault.reason()).startsWith("says there is no solution");
    assertThat(fault.proven()).isTrue();
  }

  @Test
  void catchesAFalseUniqueWithTheOtherSolutionAsEvidence() {
    Fault fault = caught(Samples.TWO_SOLUTIONS, claiming(true, SOLUTION), Kind.MISSED_SOLUTION);
    assertThat(fault.evidence()).isNotEqualTo(SOLUTION);
    assertThat(fault.reason()).startsWith("says its solution is the only one");
    assertThat(Verifier.check(Samples.puzzle(Samples.TWO_SOLUTIONS), fault.evidence())).isEmpty();
  }

  @Test
  void catchesARepeatedSolution() {
    caught(Samples.EASY, claiming(true, SOLUTION, SOLUTION), Kind.REPEATED_SOLUTION);
  }

  @Test
  void catchesAClashThatIsNotThere() {
    Violation clash = Verifier.clash(Samples.puzzle(Samples.CLASHING)).orElseThrow();
    caught(Samples.UNSOLVABLE, (puzzle, tally) -> Result.invalid(clash), Kind.FALSE_CLASH);
  }

  @Test
  void differentSolutionsOfAnAmbiguousPuzzleAgree() {
    Backend other = claiming(false, SOLUTION, Samples.grid(Samples.HARD_SOLUTION));
    Judgement judgement = judge(Samples.EMPTY, Limits.DEFAULT, SOUND, other);
    assertThat(judgement.agreement()).isEqualTo(Agreement.CONFIRMED);
    assertThat(judgement.solutions()).hasSize(4);
  }

  @Test
  void countsThatConflictPastTheKeptSolutionsDisagreeWithoutAProvenCulprit() {
    Backend losesOne =
        (puzzle, tally) ->
            Result.of(Ending.EXHAUSTED, 287, SOUND.search(puzzle, tally).solutions(), Effort.NONE);
    Judgement judgement =
        judge(".".repeat(16), Limits.DEFAULT.withSolutions(Limits.ALL), SOUND, losesOne);
    assertThat(judgement.agreement()).isEqualTo(Agreement.DISAGREED);
    assertThat(judgement.faults()).hasSize(2).noneMatch(Fault::proven);
    assertThat(judgement.faults().get(0).reason())
        .isEqualTo("counts exactly 288 where another backend counts exactly 287");
  }

  @Test
  void aTimeOutOrACrashConfirmsNothingAndIsNotWrong() {
    Backend crashing =
        (puzzle, tally) -> {
          throw new UnsatisfiedLinkError("no such library");
        };
    Judgement judgement =
        judge(
            Samples.EASY,
            Limits.DEFAULT,
            SOUND,
            claiming(false),
            claiming(false, SOLUTION),
            crashing);
    assertThat(judgement.agreement()).isEqualTo(Agreement.UNCONFIRMED);
    assertThat(crashing.solve(Samples.puzzle(Samples.EASY), Limits.DEFAULT).message())
        .contains("no such library");
  }

  @Test
  void saysWhenOnlyOneBackendExaminedUniqueness() {
    Backend firstOnly = (puzzle, tally) -> SOUND.solve(puzzle, Limits.DEFAULT.withSolutions(1));
    assertThat(
            judge(Samples.EASY, Limits.DEFAULT, SOUND, firstOnly).support().uniquenessUnconfirmed())
        .isTrue();
    assertThat(
            judge(Samples.EASY, Limits.DEFAULT, SOUND, SOUND, firstOnly)
                .support()
                .uniquenessUnconfirmed())
        .isFalse();
    assertThat(judge(Samples.CLASHING, Limits.DEFAULT, SOUND).support().uniquenessUnconfirmed())
        .isFalse();
  }

  @Test
  void theEvidenceIsASolutionThatTheBackendLacks() {
    List<Grid> both = judge(Samples.TWO_SOLUTIONS, Limits.DEFAULT, SOUND).solutions();
    Backend first = claiming(true, both.get(0));
    assertThat(caught(Samples.TWO_SOLUTIONS, first, Kind.MISSED_SOLUTION).evidence())
        .isEqualTo(both.get(1));
  }

  @Test
  void aBackendThatIsProvenWrongPutsNoOtherCountInDoubt() {
    Backend inflated =
        (puzzle, tally) -> Result.of(Ending.ENOUGH, 5, List.of(SOLUTION, SOLUTION), Effort.NONE);
    caught(Samples.EASY, inflated, Kind.REPEATED_SOLUTION);
  }

  @Test
  void onlyARightAnswerFromElsewhereCountsAgainstABackend() {
    Puzzle puzzle = Samples.puzzle(Samples.EASY);
    List<Result> none = List.of(claiming(true).solve(puzzle, Limits.DEFAULT));
    assertThat(Judge.judge(puzzle, none, Integer::toString, List.of(SOLUTION)).faults()).hasSize(1);
    assertThat(Judge.judge(puzzle, none, Integer::toString, List.of(SOLUTION.with(0, 1))).faults())
        .isEmpty();
  }

  @Test
  void aRightAnswerFromElsewhereExcusesNoBadSolution() {
    Puzzle puzzle = Samples.puzzle(Samples.EASY);
    List<Result> bad = List.of(claiming(true, SOLUTION.with(0, 1)).solve(puzzle, Limits.DEFAULT));
    assertThat(Judge.judge(puzzle, bad, Integer::toString, List.of(SOLUTION)).faults())
        .map(Fault::kind)
        .containsExactly(Kind.BAD_SOLUTION);
  }

  @Test
  void clashingGivensNeedNoSecondOpinion() {
    assertThat(judge(Samples.CLASHING, Limits.DEFAULT, SOUND).agreement())
        .isEqualTo(Agreement.CONFIRMED);
  }
}
