package sudokulab.command.stress;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.grid.Violation;
import sudokulab.solver.Limits;
import sudokulab.solver.Verdict;

class AwkwardPuzzlesTest {
  private static List<StressCase> cases(int size, long seed, int count)
      throws InterruptedException {
    return Stream.generate(new AwkwardPuzzles(size, seed, PuzzleKind.seeded())::next)
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 6, 9, 12})
  void eachKindIsWhatItsNameSays(int size) throws InterruptedException {
    Map<String, Set<Verdict>> verdicts = new HashMap<>();
    for (StressCase original : cases(size, size, 72)) {
      String kind = original.kind().toString();
      verdicts
          .computeIfAbsent(kind, key -> new HashSet<>())
          .add(Backends.named("dlx").solve(original.puzzle(), Limits.DEFAULT).verdict());
    }
    assertThat(verdicts)
        .containsKey("sparse")
        .containsEntry("nearly-full", Set.of(Verdict.UNIQUE))
        .containsEntry("hard", Set.of(Verdict.UNIQUE))
        .containsEntry("full", Set.of(Verdict.UNIQUE))
        .containsEntry("unique", Set.of(Verdict.UNIQUE))
        .containsEntry("ambiguous", Set.of(Verdict.MULTIPLE))
        .containsEntry("unsolvable", Set.of(Verdict.NONE))
        .containsEntry("clashing", Set.of(Verdict.INVALID));
  }

  @Test
  void includesTheEmptyGridAndClashesInEachKindOfHouse() throws InterruptedException {
    List<Puzzle> puzzles = cases(6, 0, 72).stream().map(StressCase::puzzle).toList();
    assertThat(puzzles).contains(Puzzle.classic(Grid.empty(6)));
    assertThat(
            puzzles.stream()
                .flatMap(puzzle -> Verifier.clash(puzzle).stream())
                .map(Violation::message)
                .collect(Collectors.joining()))
        .contains("in row", "in column", "in box");
  }

  @Test
  void aKindsPuzzlesDoNotDependOnTheOtherKinds() throws InterruptedException {
    AwkwardPuzzles alone = new AwkwardPuzzles(6, 1, Set.of(PuzzleKind.UNSOLVABLE));
    assertThat(cases(6, 1, 24))
        .filteredOn(each -> each.kind() == PuzzleKind.UNSOLVABLE)
        .extracting(StressCase::puzzle)
        .containsExactly(alone.next().puzzle(), alone.next().puzzle(), alone.next().puzzle());
  }

  @Test
  void theSeedAloneDecidesThePuzzles() throws InterruptedException {
    assertThat(cases(9, 5, 16))
        .isEqualTo(cases(9, 5, 24).subList(0, 16))
        .isNotEqualTo(cases(9, 6, 16));
  }
}
