package sudokulab.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.grid.Grid;

/** Every backend's verdict passes through a tally, so a slip in it would be shared by all. */
class TallyTest {
  private static final Grid GRID = Grid.empty(4);

  @ParameterizedTest
  @CsvSource({
    "2, 0, true, NONE, EXHAUSTED",
    "2, 0, false, UNDECIDED, OUT_OF_TIME",
    "2, 1, true, UNIQUE, EXHAUSTED",
    "2, 1, false, UNDECIDED, OUT_OF_TIME",
    "1, 1, true, SOLVED, ENOUGH",
    "2, 3, true, MULTIPLE, ENOUGH",
    "9, 3, true, MULTIPLE, EXHAUSTED",
    "9, 3, false, MULTIPLE, OUT_OF_TIME"
  })
  void turnsWhatASearchFoundIntoAVerdict(
      int limit, int found, boolean exhausted, Verdict verdict, Ending ending) {
    List<Grid> listed = new ArrayList<>();
    Tally tally = new Tally(Limits.DEFAULT.withSolutions(limit), listed::add);
    for (int count = 1; count <= found; count++) {
      assertThat(tally.found(() -> GRID)).isEqualTo(count < limit);
    }
    Result result = tally.finish(exhausted, 0);
    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(result.ending()).isEqualTo(ending);
    assertThat(result.exhausted()).isEqualTo(ending == Ending.EXHAUSTED);
    assertThat(result.count()).isEqualTo(Math.min(found, limit)).isEqualTo(listed.size());
    assertThat(result.solutions()).hasSize(Math.min(listed.size(), 2));
  }

  @Test
  void keepsTheTime() {
    long start = System.nanoTime();
    Tally patient = new Tally(Limits.DEFAULT.withTime(Duration.ofHours(1)));
    Tally hasty = new Tally(Limits.DEFAULT.withTime(Duration.ofNanos(1)));
    assertThat(patient.limits().time()).hasHours(1);
    assertThat(patient.timeLeft()).isBetween(Duration.ofMinutes(30), Duration.ofHours(1));
    assertThat(patient.outOfTime()).isFalse();
    assertThat(hasty.outOfTime()).isTrue();
    patient.modelBuilt();
    Effort effort = patient.finish(true, 0).effort();
    assertThat(List.of(effort.buildNanos(), effort.searchNanos()))
        .allMatch(nanos -> nanos >= 0 && nanos <= System.nanoTime() - start);
  }

  @Test
  void anErrorNamesItsCause() {
    Throwable wrapped = new IllegalStateException("outer", new ArithmeticException("inner"));
    assertThat(Result.error(wrapped).toString()).startsWith("error: ").endsWith("inner");
  }

  @Test
  void aCountMustFitTheSolutionsKept() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Result.of(Ending.ENOUGH, 1, List.of(), Effort.NONE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Result.of(Ending.ENOUGH, 0, List.of(GRID), Effort.NONE));
  }
}
