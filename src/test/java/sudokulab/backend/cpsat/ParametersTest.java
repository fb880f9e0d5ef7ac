package sudokulab.backend.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.Settings;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** {@code cpsat:param.NAME=VALUE}. */
class ParametersTest {
  private static Result solve(String options, String puzzle, long limit) {
    return Backends.named("cpsat:" + options)
        .solve(Samples.puzzle(puzzle), Limits.DEFAULT.withSolutions(limit));
  }

  @Test
  void aParameterWinsOverTheOptionsInEveryAttempt() {
    Settings settings = new Settings(Backends.create("cpsat", 0).options(), 0);
    SatParameters own =
        Parameters.parse(
            Map.of(
                "linearization_level",
                "2",
                "initial_polarity",
                "polarity_false",
                "num_search_workers",
                "2",
                "restart_algorithms",
                "LUBY_RESTART+NO_RESTART"));
    List<SatParameters> attempts = Tuning.attempts(settings, own, Limits.DEFAULT);
    assertThat(attempts).map(SatParameters::getNumWorkers).containsExactly(1, 2);
    assertThat(attempts)
        .allMatch(
            each -> each.getLinearizationLevel() == 2 && each.getRestartAlgorithmsCount() == 2)
        .map(SatParameters::getInitialPolarity)
        .containsOnly(SatParameters.Polarity.POLARITY_FALSE);
  }

  @Test
  void aSearchThatAParameterCutsShortProvesNothing() {
    assertThat(solve("param.max_number_of_conflicts=1:presolve=false", Samples.HARD, 2).verdict())
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(solve("param.stop_after_presolve=true", Samples.TWO_SOLUTIONS, 2).verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "num_workers=2",
        "num_workers=0",
        "interleave_search=true",
        "subsolvers=no_lp+core",
        "ignore_subsolvers=core"
      })
  void aSetOfWorkersStillCountsRightly(String parameter) {
    Result result = solve("presolve=true:param." + parameter, ".".repeat(16), Limits.ALL);
    assertThat(result.count()).as(result.message()).isEqualTo(288);
    assertThat(result.exhausted()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "cpsat:param.linearisation_level=2|no parameter 'linearisation_level' (did you mean 'linearization_level'?)",
        "cpsat:param.linearization_level=high|expected a whole number",
        "cpsat:param.linearization_level=-1|linearization_level must be non-negative",
        "cpsat:param.search_branching=best|FIXED_SEARCH",
        "cpsat:param.enumerate_all_solutions=false|enumerate_all_solutions=false is refused",
        "cpsat:param.keep_all_feasible_solutions_in_presolve=off|can lose a solution",
        "cpsat:textbook:param.fill_tightened_domains_in_response=true|can lose a solution",
        "cpsat:textbook:param.max_presolve_iterations=0|can lose a solution",
        "cpsat:param.use_symmetry_in_lp=true|can lose a solution",
        "cpsat:param.subsolver_params=x|is refused",
        "cpsat:param.max_time_in_seconds=1|use --timeout",
        "choco:param.seed=1|unknown option 'param.seed'"
      })
  void aWrongOrUnsoundParameterIsRefusedByName(String backend, String message) {
    Run run = Run.sudoku("solve", Samples.EASY, "-b", backend);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(message);
  }
}
