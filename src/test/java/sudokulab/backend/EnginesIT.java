package sudokulab.backend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.ModernPuzzles;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** The engines on the public f-puzzles. To keep it quick, each takes every other one. */
class EnginesIT {
  @ParameterizedTest
  @CsvSource({"choco, 0", "cpsat, 1"})
  void findsThePublishedSolutionAndNoOther(String name, int first) throws IOException {
    List<ModernPuzzles.Known> all = ModernPuzzles.all();
    assertThat(all).hasSizeGreaterThan(100);
    for (int i = first; i < all.size(); i += 2) {
      ModernPuzzles.Known known = all.get(i);
      Result result = Backends.named(name).solve(known.puzzle(), Limits.DEFAULT);
      assertThat(result.verdict()).as(known.name()).isEqualTo(Verdict.UNIQUE);
      assertThat(result.solutions().get(0).digits())
          .as(known.name())
          .isEqualTo(known.solution().chars().map(c -> Character.digit(c, 36)).toArray());
    }
  }
}
