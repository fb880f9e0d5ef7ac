package sudokulab.backend.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.SatParameters;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Samples;
import sudokulab.backend.ortools.NativeLibrary;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.model.CpSatSudoku;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.textbook.CpSatModel;

/** However a user models the grid, each solution is counted once. */
class OwnCpSatModelTest {
  private static final Limits ALL = Limits.DEFAULT.withSolutions(Limits.ALL).withKept(1000);

  /** One in 24 of the 288 grids of 4x4 starts with this row. */
  private static final Puzzle TWELVE = Samples.puzzle("1234............");

  @BeforeAll
  static void load() {
    assertThat(NativeLibrary.problem()).isEmpty();
  }

  private static Result solve(CpSatSudoku model, Puzzle puzzle) {
    return new OwnCpSatModel(() -> model, 0).solve(puzzle, ALL);
  }

  /** A Boolean for each cell and digit, and helper variables that nothing fixes. */
  private record Booleans(int helpers, int workers) implements CpSatSudoku {
    @Override
    public LinearArgument[] build(CpModel model, Puzzle puzzle) {
      BoolVar[][] holds = new BoolVar[16][4];
      LinearArgument[] cells = new LinearArgument[16];
      for (int cell = 0; cell < 16; cell++) {
        Arrays.setAll(holds[cell], digit -> model.newBoolVar(""));
        model.addExactlyOne(holds[cell]);
        cells[cell] = LinearExpr.weightedSum(holds[cell], new long[] {1, 2, 3, 4});
        if (puzzle.givens().digit(cell) != 0) {
          model.addEquality(cells[cell], puzzle.givens().digit(cell));
        }
      }
      for (House house : puzzle.rules().houses()) {
        for (int digit : List.of(0, 1, 2, 3)) {
          model.addExactlyOne(
              Arrays.stream(house.cells()).<Literal>mapToObj(cell -> holds[cell][digit]).toList());
        }
      }
      IntStream.range(0, helpers).forEach(i -> model.newBoolVar(""));
      return cells;
    }

    @Override
    public void configure(SatParameters.Builder parameters) {
      parameters
          .setNumSearchWorkers(workers)
          .setStopAfterFirstSolution(true)
          .setEnumerateAllSolutions(false);
    }

    @Override
    public boolean addOtherRules() {
      return true;
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "50, 1", "0, 4", "2, 4"})
  void listsEachGridOnce(int helpers, int workers) {
    Result result = solve(new Booleans(helpers, workers), TWELVE);
    assertThat(result.exhausted()).as(result.message()).isTrue();
    assertThat(result.solutions()).hasSize(12).doesNotHaveDuplicates();
  }

  @Test
  void otherRulesAreAddedToCellsThatAreSums() {
    Rules rising =
        Rules.classic(4)
            .withConstraints(List.of(Constraint.of("thermometer", List.of(0, 1, 2, 3))));
    assertThat(solve(new Booleans(0, 1), new Puzzle(rising, Grid.empty(4))).count()).isEqualTo(12);
  }

  @Test
  void anObjectiveOrAMissingCellIsAnErrorThatSaysSo() {
    CpSatSudoku minimising =
        (model, puzzle) -> {
          IntVar[] cells = new CpSatModel().build(model, puzzle);
          model.minimize(cells[5]);
          return cells;
        };
    assertThat(solve(minimising, TWELVE).message()).contains("objective");
    assertThat(solve((model, puzzle) -> new IntVar[16], TWELVE).message())
        .contains("each of the 16 cells");
  }
}
