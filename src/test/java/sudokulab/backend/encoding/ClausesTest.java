package sudokulab.backend.encoding;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;
import sudokulab.Samples;
import sudokulab.backend.spi.TimeCheck;

/** The clauses say what they are meant to say, and are as many as the textbooks count. */
class ClausesTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 25, 26, 64})
  void atMostOneHasOneModelPerLiteralAndOneWithNone(int size)
      throws ContradictionException, TimeoutException {
    List<int[]> written = new ArrayList<>();
    new Clauses(size, written::add).atMostOne(IntStream.rangeClosed(1, size).toArray());
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    for (int[] clause : written) {
      solver.addClause(new VecInt(clause));
    }
    List<Long> trueCounts = new ArrayList<>();
    try {
      while (solver.isSatisfiable()) {
        int[] model = solver.model();
        trueCounts.add(
            Arrays.stream(model).filter(literal -> literal > 0 && literal <= size).count());
        solver.addClause(new VecInt(Arrays.stream(model).map(literal -> -literal).toArray()));
      }
    } catch (ContradictionException e) {
      // Excluding the last model leaves no other.
    }
    assertThat(trueCounts).hasSize(size + 1).containsOnly(0L, 1L).containsOnlyOnce(0L);
  }

  @ParameterizedTest
  @CsvSource({"MINIMAL, 8829", "EXTENDED, 11988"})
  void theEmptyGridHasTheKnownNumberOfClauses(BooleanModel.Strength strength, int expected) {
    List<int[]> clauses = new ArrayList<>();
    assertThat(
            Cnf.reduced(Samples.puzzle(Samples.EMPTY), strength, TimeCheck.NONE)
                .write(clauses::add))
        .isEqualTo(729);
    assertThat(clauses).hasSize(expected);
  }
}
