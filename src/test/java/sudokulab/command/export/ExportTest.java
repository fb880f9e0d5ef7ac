package sudokulab.command.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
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

  private String run(String program, String options, Path file) throws IOException {
    List<String> command =
        new ArrayList<>(List.of(Programs.need(program).toString(), file.toString()));
    command.addAll(1, List.of(options.split(" ")));
    Process process =
        new ProcessBuilder(command).directory(scratch.toFile()).redirectErrorStream(true).start();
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

  /** Returns GLPK's report on a puzzle's LP or MPS file. */
  private String glpsol(Puzzle puzzle, Target target) throws IOException {
    String format = target == Target.LP ? "--lp" : puzzle.size() <= 9 ? "--mps" : "--freemps";
    Path report = scratch.resolve(target + ".out");
    String log =
        run(
            "glpsol",
            format + " --output " + report.getFileName(),
            export(puzzle, target, "p" + target.extension()));
    assertThat(report).as(log).exists();
    return Files.readString(report);
  }

  private static Grid gridIn(String report, int size) {
    int[] digits = new int[size * size];
    Pattern.compile("r(\\d+)c(\\d+)d(\\d+) +\\* +1 ")
        .matcher(report)
        .results()
        .forEach(
            one ->
                digits[
                        (Integer.parseInt(one.group(1)) - 1) * size
                            + Integer.parseInt(one.group(2))
                            - 1] +=
                    Integer.parseInt(one.group(3)));
    return Grid.of(digits);
  }

  @ParameterizedTest
  @MethodSource("puzzlesWithOneSolution")
  void glpsolFindsTheSameSolution(Puzzle puzzle, Grid solution) throws IOException {
    assertThat(gridIn(glpsol(puzzle, Target.LP), puzzle.size())).isEqualTo(solution);
    assertThat(gridIn(glpsol(puzzle, Target.MPS), puzzle.size())).isEqualTo(solution);
  }

  @ParameterizedTest
  @MethodSource("furtherRules")
  void glpsolKeepsToFurtherRules(List<Constraint> constraints) throws IOException {
    Puzzle puzzle = new Puzzle(Rules.classic(4).withConstraints(constraints), Grid.empty(4));
    Collection<Grid> solutions = Variants.solutions(puzzle);
    for (Target target : List.of(Target.LP, Target.MPS)) {
      assertThat(gridIn(glpsol(puzzle, target), 4))
          .isIn(solutions.isEmpty() ? List.of(Grid.empty(4)) : solutions);
    }
  }

  @Test
  void aFolderGetsAModelForEachPuzzleAndNumbersFollowTheInput() throws IOException {
    Path folder = scratch.resolve("new/models");
    String puzzles = String.join("\n", Samples.EASY, Samples.EASY.substring(1), Samples.HARD);
    Run run = Run.withInput(puzzles, "export", "-", "--to", "lp", "-o", folder.toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("stdin:2");
    assertThat(run.lines())
        .containsExactly(
            folder.resolve("1.lp") + ": stdin:1", folder.resolve("3.lp") + ": stdin:3");
    assertThat(folder.resolve("3.lp"))
        .hasContent(Run.sudoku("export", Samples.HARD, "--to", "lp").out());

    Run again = Run.sudoku("export", Samples.EASY, "--to", "lp", "-o", folder.toString());
    assertThat(again.ok().err()).contains("also holds 1 model that");
  }

  @Test
  void aSlashAsksForAFolderEvenForOnePuzzle() {
    Run.sudoku("export", Samples.EASY, "--to", "dimacs", "-o", scratch + "/v1.0/").ok();
    assertThat(scratch.resolve("v1.0/1.cnf")).isNotEmptyFile();
  }

  @Test
  void severalPuzzlesNeverGoIntoOneFile() {
    Run run =
        Run.sudoku(
            "export",
            "puzzles/hard.txt",
            "--to",
            "mps",
            "-o",
            scratch.resolve("all.mps").toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("second puzzle", "-o DIR");
    assertThat(scratch).isEmptyDirectory();
  }

  @ParameterizedTest
  @MethodSource("puzzlesWithNoSolution")
  void allFindAnUnsolvablePuzzleUnsatisfiable(Puzzle puzzle) throws IOException {
    assertThat(glpsol(puzzle, Target.LP)).contains("INTEGER EMPTY");
    assertThat(glpsol(puzzle, Target.MPS)).contains("INTEGER EMPTY");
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
    Run run = Run.sudoku("export", Samples.HARD, "--to", "smt");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("smt").containsIgnoringCase("dimacs");
  }
}
