package sudokulab.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.RandomConstraints;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.analysis.Candidates;
import sudokulab.backend.Backends;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.read.Puzzles;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

class TraceTest {
  private static final List<String> TRACEABLE =
      List.of(
          "naive",
          "bitmask",
          "mrv:textbook",
          "ac3",
          "singles",
          "singles:lcv=true",
          "dlx",
          "mrv",
          "choco",
          "choco:textbook",
          "choco:learning=false",
          "choco:consistency=NEQ:learning=false:restarts=true",
          "choco:consistency=BC:learning=true:restarts=true:search=input");

  /** Replays the steps on a grid of its own, and returns the grid at each solution. */
  private static List<Grid> replay(Puzzle puzzle, Trace trace) {
    List<Grid> solutions = new ArrayList<>();
    List<Grid> beforeGuess = new ArrayList<>();
    Grid grid = puzzle.givens();
    for (TraceStep step : trace.steps()) {
      switch (step.kind().action) {
        case "guess", "forced" -> {
          assertThat(grid.digit(step.cell())).as("%s: %s", trace.name(), step).isZero();
          if (step.kind() == TraceStep.Kind.GUESS) {
            beforeGuess.add(grid);
          }
          grid = grid.with(step.cell(), Candidates.lowest(step.digits()));
        }
        case "backtrack" -> {
          grid = beforeGuess.get(step.depth());
          beforeGuess.subList(step.depth(), beforeGuess.size()).clear();
        }
        case "solution" -> solutions.add(grid);
        default -> {}
      }
    }
    return solutions;
  }

  private static void replaysToTheUntracedResult(String name, Puzzle puzzle) {
    Limits limits = Limits.DEFAULT.withSolutions(5).withKept(5);
    Result untraced = Backends.named(name).solve(puzzle, limits);
    Trace trace = Trace.record(Backends.create(name, 0), puzzle, limits, Trace.MOST_STEPS);
    assertThat(untraced.verdict().isDecided()).isTrue();
    assertThat(replay(puzzle, trace)).as(name).isEqualTo(untraced.solutions());
    assertThat(trace.steps().stream().filter(step -> step.kind() == TraceStep.Kind.GUESS).count())
        .as(name)
        .isEqualTo(untraced.effort().nodes());
  }

  @Test
  void aReplayEndsInTheBackendsOwnSolutionWithItsOwnGuesses() {
    replaysToTheUntracedResult("brute", Samples.puzzle(Samples.TWO_SOLUTIONS));
    for (String line : List.of(Samples.HARD, Samples.UNSOLVABLE, Samples.EASY_SOLUTION)) {
      TRACEABLE.forEach(name -> replaysToTheUntracedResult(name, Samples.puzzle(line)));
    }
  }

  @Property(seed = "11", tries = 120)
  void soDoesAReplayOfARandomPuzzle(@ForAll long seed) {
    Random random = new Random(seed);
    Grid givens = Samples.thinned(Samples.solution(6, random), 0.2, random);
    Rules rules = random.nextBoolean() ? Rules.classic(6) : Rules.classic(6).withDiagonals();
    String name = TRACEABLE.get(random.nextInt(TRACEABLE.size()));
    replaysToTheUntracedResult(name, new Puzzle(rules, givens));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mrv", "choco", "choco:textbook", "choco:learning=true"})
  void soDoesAReplayOfAKiller(String name) {
    Rules rules = Rules.classic(6).withCages(List.of(new Cage(9, List.of(0, 1, 7))));
    replaysToTheUntracedResult(name, new Puzzle(rules, Grid.empty(6)));
  }

  @Property(seed = "14", tries = 80)
  void soDoesAReplayOfChocoOnRandomRules(@ForAll long seed) {
    Random random = new Random(seed);
    String name =
        (random.nextBoolean() ? "choco" : "choco:textbook") + ":learning=" + random.nextBoolean();
    replaysToTheUntracedResult(name, RandomConstraints.puzzle(6, 0.1, random));
  }

  @Test
  void printsTheStepsAsText() {
    Run run = Run.sudoku("trace", Samples.TWO_SOLUTIONS, "-b", "naive", "--limit", "1");
    assertThat(run.exit()).isZero();
    assertThat(run.out())
        .isEqualTo(
            """
            naive
               step depth
                  1     1  Guess 2 in r1c1.
                  2     1  r1c4 must be 6, its only candidate.
                  3     1  r3c1 must be 6, its only candidate.
                  4     1  r3c4 must be 2, its only candidate.
                  5     1  Solution: every cell is filled and every rule holds.
            Finished: solved, after 1 guess.
            """
                + Samples.EASY_SOLUTION
                + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"brute", "dlx", "mrv", "choco"})
  void cutsALongSearchAtTheCapAndSaysSo(String name) {
    Run run = Run.sudoku("trace", Samples.EMPTY, "-b", name, "--max-steps", "30");
    assertThat(run.exit()).isZero();
    assertThat(run.lines()).hasSize(33).endsWith("Stopped at the limit of 30 steps, unfinished.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simd", "cpsat", "sat"})
  void saysWhichBackendCannotBeTracedAndWhatToUse(String name) {
    Run run = Run.sudoku("trace", Samples.EASY, "-b", "naive," + name);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("'" + name + "' cannot be traced", "mrv:textbook", "singles");
  }

  @Test
  void takesTheFirstOfSeveralPuzzlesWithANoteOrElseTheOneAskedFor() {
    String two = Samples.EASY + "\n" + Samples.HARD + "\n";
    Run first = Run.withInput(two, "trace", "-");
    assertThat(first.lines()).endsWith(Samples.EASY_SOLUTION);
    assertThat(first.err()).contains("--number");
    assertThat(Run.withInput(two, "trace", "-", "--number", "2").lines())
        .endsWith(Samples.HARD_SOLUTION);
    assertThat(Run.withInput(two, "trace", "-", "--number", "3").err()).contains("the input has 2");
  }

  @Test
  void saysWhyThereWasNoSearch() {
    assertThat(Run.sudoku("trace", Samples.CLASHING).out()).contains("invalid: 5 twice in row 1");
    Rules killer = Rules.classic(4).withCages(List.of(new Cage(3, List.of(0, 1))));
    String text = Puzzles.toText(new Puzzle(killer, Grid.empty(4)));
    Run run = Run.withInput(text, "trace", "-", "-b", "naive");
    assertThat(run.out()).contains("unsupported: this backend cannot solve 4x4 killer");
    assertThat(run.exit()).isEqualTo(3);
  }

  @Test
  void writesTextToAFileThatIsNamedAsText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("steps.txt");
    assertThat(Run.sudoku("trace", Samples.EASY, "-o", file.toString()).exit()).isZero();
    assertThat(Files.readString(file)).isEqualTo(Run.sudoku("trace", Samples.EASY).out());
  }
}
