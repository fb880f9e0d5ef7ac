package sudokulab.compare.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.SudokuLab;
import sudokulab.compare.model.Plan;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class WarmUpTest {
  private final AtomicInteger calls = new AtomicInteger();

  /** A backend that declines is asked once in each warm-up. */
  private final Backend declining =
      (puzzle, tally) -> Result.unsupported("call " + calls.incrementAndGet());

  private final WarmUp warmUp =
      new WarmUp(
          List.of(declining), new Plan(Limits.DEFAULT, 0, 1, false, 0, 1, Duration.ofSeconds(1)));

  private int warmUpsAfter(String file, int puzzles) {
    warmUp.before(file, Collections.nCopies(puzzles, Samples.puzzle(Samples.EASY)));
    return calls.get();
  }

  @ParameterizedTest
  @ValueSource(strings = {"killer", "jigsaw", "diagonal"})
  void solvesNoFormOfAPuzzleThatIsTimed(String kind) throws IOException {
    Puzzle puzzle = SudokuLab.read(Path.of("puzzles", kind + ".json")).get(0);
    List<Puzzle> practice = PracticePuzzles.like(List.of(puzzle), Set.of(), new Random(1));
    assertThat(Set.copyOf(practice)).hasSizeGreaterThan(1000);
    assertThat(practice)
        .allMatch(
            each ->
                clues(each) < clues(puzzle)
                    && each.rules().toString().equals(puzzle.rules().toString()));
  }

  private static int clues(Puzzle puzzle) {
    return puzzle.givens().filledCount() + puzzle.rules().cages().size();
  }

  @Test
  void changesAGridThatIsItsOwnOnlyForm() {
    Puzzle empty = Samples.puzzle(Samples.EMPTY);
    assertThat(PracticePuzzles.like(List.of(empty), Set.of(empty), new Random(1)))
        .isNotEmpty()
        .doesNotContain(empty);
  }

  @Test
  void comesAgainForEachSetButNotForEachChunkOrSinglePuzzle() {
    assertThat(warmUpsAfter("easy", 50)).isEqualTo(1);
    assertThat(warmUpsAfter("easy", 50)).isEqualTo(1);
    assertThat(warmUpsAfter("hard", 50)).isEqualTo(2);
    assertThat(warmUpsAfter("single", 1)).isEqualTo(2);
  }
}
