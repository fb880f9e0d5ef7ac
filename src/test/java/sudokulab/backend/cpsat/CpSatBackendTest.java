package sudokulab.backend.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import com.google.protobuf.TextFormat;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.SudokuLab;
import sudokulab.backend.Backends;
import sudokulab.backend.Variants;
import sudokulab.backend.ortools.NativeLibrary;
import sudokulab.backend.spi.Settings;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** What only CP-SAT can get wrong. */
class CpSatBackendTest {
  @BeforeAll
  static void load() {
    assertThat(NativeLibrary.problem()).isEmpty();
  }

  @Test
  void textbookHasTheEnginesDefaultsButOneWorkerAndNoSignalHandler() {
    Settings settings = new Settings(Backends.create("cpsat:textbook", 0).options(), 0);
    SatParameters defaults = SatParameters.getDefaultInstance();
    Set<String> changed = new HashSet<>();
    Tuning.attempts(settings, SatParameters.getDefaultInstance(), Limits.DEFAULT.withSolutions(1))
        .get(0)
        .getAllFields()
        .forEach(
            (field, value) -> {
              if (!value.equals(defaults.getField(field))) {
                changed.add(field.getName() + "=" + value);
              }
            });
    assertThat(changed).containsExactlyInAnyOrder("num_workers=1", "catch_sigint_signal=false");
  }

  @Test
  void startingAgainWithPresolveRepeatsNoSolution() throws IOException {
    Puzzle killer = SudokuLab.read(Path.of("puzzles/killer.json")).get(5);
    Result twice = Backends.named("cpsat:implied=false").solve(killer, Limits.DEFAULT);
    Result once =
        Backends.named("cpsat:implied=false:presolve=false").solve(killer, Limits.DEFAULT);
    assertThat(twice.effort().nodes()).as("a second attempt").isNotEqualTo(once.effort().nodes());
    assertThat(twice.verdict()).isEqualTo(Verdict.UNIQUE);
    assertThat(twice.solutions()).isEqualTo(once.solutions());
  }

  /** A worker that counts no conflicts would keep an attempt going when the others have quit. */
  @Test
  void onlyASingleWorkerIsEverGivenALimitOnConflicts() {
    Settings settings = new Settings(Backends.create("cpsat:workers=2", 0).options(), 0);
    assertThat(Tuning.attempts(settings, SatParameters.getDefaultInstance(), Limits.DEFAULT))
        .extracting(SatParameters::getNumWorkers, SatParameters::hasMaxNumberOfConflicts)
        .containsExactly(tuple(1, true), tuple(2, false));
  }

  @Test
  void anErrorInTheCallbackDoesNotAbortTheJvm() {
    Consumer<Grid> failing =
        grid -> {
          throw new AssertionError("from the listener");
        };
    Result result =
        Backends.named("cpsat").list(Samples.puzzle(Samples.EASY), Limits.DEFAULT, failing);
    assertThat(result.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(result.message()).contains("from the listener");
  }

  @Test
  void noTimeIsNeverTakenForNoSolution() {
    for (int micros = 1; micros < 5000; micros *= 2) {
      Limits limits = Limits.DEFAULT.withTime(Duration.ofNanos(1000L * micros));
      assertThat(
              Backends.named("cpsat")
                  .solve(Samples.puzzle(Samples.TWO_SOLUTIONS), limits)
                  .verdict())
          .isIn(Verdict.UNDECIDED, Verdict.MULTIPLE);
    }
  }

  private static CpModel exported(String puzzle) throws IOException {
    Run run = Run.sudoku("export", puzzle, "--to", "cpsat");
    assertThat(run.exit()).as(run.err()).isZero();
    CpModel model = new CpModel();
    TextFormat.merge(run.out(), model.getBuilder());
    return model;
  }

  private static CpSolver stockSolver() {
    CpSolver solver = new CpSolver();
    solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false);
    return solver;
  }

  @Test
  void theExportedFileParsesBackAndItsNamesSpellTheSolution() throws IOException {
    CpModel model = exported(Samples.HARD);
    CpSolver solver = stockSolver();
    assertThat(solver.solve(model)).isEqualTo(CpSolverStatus.OPTIMAL);

    String digits =
        IntStream.range(0, model.model().getVariablesCount())
            .filter(variable -> solver.response().getSolution(variable) == 1)
            .mapToObj(variable -> model.model().getVariables(variable).getName())
            .sorted()
            .map(name -> name.replaceAll("r.c.=", ""))
            .collect(Collectors.joining());
    assertThat(digits).isEqualTo(Samples.HARD_SOLUTION);
  }

  @Test
  void theExportOfRandomRulesHasOneAssignmentForEachSolution() throws IOException {
    Random random = new Random(14);
    for (int i = 0; i < 40; i++) {
      Puzzle puzzle = Variants.small(random);
      StringWriter text = new StringWriter();
      ModelText.write(puzzle, new PrintWriter(text));
      CpModel model = new CpModel();
      TextFormat.merge(text.toString(), model.getBuilder());
      CpSolver solver = stockSolver();
      solver.getParameters().setEnumerateAllSolutions(true).setCpModelPresolve(false);
      AtomicInteger assignments = new AtomicInteger();
      solver.solve(
          model,
          new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
              assignments.incrementAndGet();
            }
          });
      assertThat(assignments).as("%s", puzzle).hasValue(Variants.solutions(puzzle).size());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {Samples.UNSOLVABLE, "11.............."})
  void theExportOfAnUnsolvablePuzzleIsInfeasible(String puzzle) throws IOException {
    assertThat(stockSolver().solve(exported(puzzle))).isEqualTo(CpSolverStatus.INFEASIBLE);
  }
}
