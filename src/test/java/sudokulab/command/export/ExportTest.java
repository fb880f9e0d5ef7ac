package sudokulab.command.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Programs;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Variants;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** Other people's solvers run the exported files, and find what the rules allow. */
class ExportTest {
  private static final Grid SMALL = Samples.grid("1234341221434321");

  @TempDir Path scratch;

  static Stream<Arguments> puzzlesWithOneSolution() {
    Grid hard = Samples.grid(Samples.HARD_SOLUTION);
    Grid easy = Samples.grid(Samples.EASY_SOLUTION);
    Rules caged = Rules.classic(9).withCages(List.of(new Cage(2 + 8 + 5, List.of(0, 1, 2))));
    Grid large = Samples.solution(36, new Random(1));
    return Stream.of(
        Arguments.of(Samples.puzzle(Samples.HARD), hard),
        Arguments.of(new Puzzle(caged, Samples.grid(Samples.TWO_SOLUTIONS)), easy),
        Arguments.of(Puzzle.classic(large.with(0, 0).with(100, 0)), large));
  }

  /** But for the first two, each would have a solution under the classic rules. */
  static Stream<Puzzle> puzzlesWithNoSolution() {
    Rules four = Rules.classic(4);
    return Stream.of(
        Samples.puzzle(Samples.UNSOLVABLE),
        Samples.puzzle(Samples.CLASHING),
        new Puzzle(four.withDiagonals(), SMALL.with(5, 0).with(10, 0).with(6, 0).with(9, 0)),
        new Puzzle(four.withWindows(), SMALL.with(5, 0).with(6, 0)),
        new Puzzle(
            Rules.jigsaw(List.of("ABBBAAABCCDDCCDD".split(""))), SMALL.with(0, 0).with(7, 0)),
        new Puzzle(four.withCages(List.of(new Cage(4, List.of(0, 1)))), SMALL.with(0, 0)),
        new Puzzle(four.withCages(List.of(new Cage(2, List.of(0, 6)))), Grid.empty(4)),
        new Puzzle(
            four.withCages(List.of(new Cage(Integer.MAX_VALUE, List.of(0)))), Grid.empty(4)));
  }

  private Path export(Puzzle puzzle, Target target, String name) throws IOException {
    try (OutputStream out = Files.newOutputStream(scratch.resolve(name))) {
      target.write(puzzle, out);
    }
    return scratch.resolve(name);
  }

  private static String run(String program, String option, Path file) throws IOException {
    Process process =
        new ProcessBuilder(Programs.need(program).toString(), option, file.toString())
            .redirectErrorStream(true)
            .start();
    return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }

  private static IntStream numbers(String output, String linePattern) {
    return output
        .lines()
        .filter(line -> line.matches(linePattern))
        .flatMap(line -> Arrays.stream(line.replace("v ", "").split(" ")))
        .mapToInt(Integer::parseInt);
  }

  @ParameterizedTest
  @MethodSource("puzzlesWithOneSolution")
  void minizincFindsTheOneSolution(Puzzle puzzle, Grid solution) throws IOException {
    String output = run("minizinc", "--all-solutions", export(puzzle, Target.MINIZINC, "p.mzn"));
    assertThat(numbers(output, "[0-9 ]+").toArray()).as(output).isEqualTo(solution.digits());
  }

  @ParameterizedTest
  @MethodSource("puzzlesWithOneSolution")
  void cadicalFindsTheSameSolution(Puzzle puzzle, Grid solution) throws IOException {
    String output = run("cadical", "-q", export(puzzle, Target.DIMACS, "p.cnf"));
    int size = puzzle.size();
    IntStream digits =
        numbers(output, "v .*")
            .filter(variable -> variable > 0 && variable <= size * size * size)
            .map(variable -> (variable - 1) % size + 1);
    assertThat(digits.toArray()).as(output).isEqualTo(solution.digits());
  }

  @ParameterizedTest
  @MethodSource("puzzlesWithNoSolution")
  void bothFindAnUnsolvablePuzzleUnsatisfiable(Puzzle puzzle) throws IOException {
    assertThat(run("minizinc", "--all-solutions", export(puzzle, Target.MINIZINC, "p.mzn")))
        .contains("=====UNSATISFIABLE=====");
    assertThat(run("cadical", "-q", export(puzzle, Target.DIMACS, "p.cnf")))
        .contains("s UNSATISFIABLE");
  }

  /** Between them, these have every primitive, and two cells that no pair of digits suits. */
  static Stream<List<Constraint>> furtherRules() {
    return Stream.of(
        List.of(
            new Constraint("odd", List.of(15), List.of()),
            new Constraint("extraregion", List.of(1, 6, 11), List.of()),
            new Constraint("arrow", List.of(4, 9, 14), List.of()),
            new Constraint("thermometer", List.of(3, 2), List.of()),
            new Constraint("renban", List.of(8, 12), List.of())),
        List.of(new Constraint("difference", List.of(0, 1), List.of(4))));
  }

  @ParameterizedTest
  @MethodSource("furtherRules")
  void minizincListsWhatFurtherRulesAllow(List<Constraint> constraints) throws IOException {
    Puzzle puzzle = new Puzzle(Rules.classic(4).withConstraints(constraints), Grid.empty(4));
    String output = run("minizinc", "--all-solutions", export(puzzle, Target.MINIZINC, "p.mzn"));
    List<Grid> listed =
        Stream.of(output.split("----------"))
            .map(part -> numbers(part, "[0-9 ]+").toArray())
            .filter(digits -> digits.length > 0)
            .map(Grid::of)
            .toList();
    assertThat(listed).as(output).containsExactlyInAnyOrderElementsOf(Variants.solutions(puzzle));
    assertThat(output).contains(constraints.size() == 1 ? "UNSATISFIABLE" : "==========");
  }

  @Test
  void theReadableModelIsWhatExportWritesForItsExample() {
    Run run = Run.sudoku("export", Samples.HARD, "--to", "minizinc");
    assertThat(run.exit()).isZero();
    assertThat(Path.of("models/sudoku.mzn")).hasContent(run.out());
  }

  @Test
  void anUnknownTargetIsOneLineOfUsage() {
    Run run = Run.sudoku("export", Samples.HARD, "--to", "lp");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("lp").containsIgnoringCase("dimacs");
  }
}
