package sudokulab.command.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sudokulab.RandomConstraints;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Symbols;
import sudokulab.io.read.Puzzles;
import sudokulab.run.Conflict;
import sudokulab.run.Probe;
import sudokulab.run.TrueCandidates;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Verdict;

/** Candidates as input and as output, and the reason for no solution. */
class SetterToolsTest {
  private static final Limits ALL = Limits.DEFAULT.withSolutions(300).withKept(300);

  @Test
  void trueCandidatesAreTheDigitsOfAllSolutions() {
    Random random = new Random(1);
    int several = 0;
    for (int i = 0; i < 30; i++) {
      Puzzle puzzle = RandomConstraints.puzzle(4, 0.15, random);
      List<Grid> all = Backends.named("sat").solve(puzzle, ALL).solutions();
      if (all.size() > 2) {
        several++;
        Stream<String> cells =
            IntStream.range(0, 16)
                .mapToObj(
                    c ->
                        all.stream()
                            .map(g -> "" + g.digit(c))
                            .distinct()
                            .sorted()
                            .collect(Collectors.joining()));
        Run run =
            Run.sudoku("solve", "--true-candidates", "--format", "csv", Puzzles.toText(puzzle));
        assertThat(run.ok().column("true_candidates"))
            .containsExactly(cells.collect(Collectors.joining(" ")));
      }
    }
    assertThat(several).isGreaterThan(5);
  }

  @Test
  void trueCandidatesReadBackWithTheSameSolutions() {
    List<String> solutions = Run.sudoku("solve", "--all", Samples.TWO_SOLUTIONS).lines();
    String line = Run.sudoku("solve", "--true-candidates", Samples.TWO_SOLUTIONS).ok().out();
    assertThat(line.strip()).hasSize(729);
    assertThat(Run.withInput(line, "solve", "--all", "-").lines()).hasSameElementsAs(solutions);
    String grid = Run.onTerminal("solve", "--true-candidates", Samples.TWO_SOLUTIONS).ok().out();
    assertThat(Run.withInput(grid, "solve", "--all", "--candidates", "-").lines())
        .hasSameElementsAs(solutions);
  }

  @Test
  void pencilMarksCountOnlyWithTheFlag() {
    String marks = "12 12 34 34\n34 34 12 12\n12 12 34 34\n34 34 12 12\n";
    // Each of the four squares of cells that share their two marks has two fillings.
    assertThat(Run.withInput(marks, "count", "--candidates", "-").ok().out()).isEqualTo("16\n");
    Run ignored = Run.withInput(marks, "count", "-");
    assertThat(ignored.out()).isEqualTo("288\n");
    assertThat(ignored.err()).contains("pencil marks were ignored");
  }

  @Test
  void hodokusEliminationsCountOnlyWithTheFlag() {
    int cell = Samples.EASY.replace('0', '.').indexOf('.');
    String gone = "" + Samples.EASY_SOLUTION.charAt(cell) + (cell / 9 + 1) + (cell % 9 + 1);
    String line = ":0000:x:" + Samples.EASY + ":" + gone + "::";
    assertThat(Run.withInput(line, "count", "--candidates", "-").ok().out()).isEqualTo("0\n");
    Run ignored = Run.withInput(line, "count", "-");
    assertThat(ignored.out()).isEqualTo("1\n");
    assertThat(ignored.err()).contains("eliminations were ignored");
  }

  @Test
  void whyNamesOnlyTheGivensAndRulesThatConflict() {
    String puzzle =
        """
        {"puzzle": "3..............1", "cages": [{"sum": 5, "cells": ["r3c1", "r3c2"]}],
         "constraints": [{"type": "even", "cells": ["r4c1"]},
           {"type": "thermometer", "cells": ["r1c1", "r1c2", "r1c3"]}]}
        """;
    assertThat(Run.sudoku("solve", "--why", puzzle).ok().out())
        .isEqualTo(
            "none: these conflict, and each is needed: given 3 at r1c1; thermometer at r1c1 r1c2 r1c3\n");
    assertThat(Run.onTerminal("solve", "--why", puzzle).lines())
        .contains("thermometer: digits rise from the bulb to the tip", "  given 3 at r1c1");
  }

  @Test
  void theGivensThatWhyNamesHaveNoSolutionAndNoneToSpare() {
    String why = Run.sudoku("solve", "--why", Samples.UNSOLVABLE).ok().out();
    int[] digits = new int[81];
    Pattern.compile("given (.) at r(.)c(.)")
        .matcher(why)
        .results()
        .forEach(
            m ->
                digits[9 * Integer.parseInt(m.group(2)) + Integer.parseInt(m.group(3)) - 10] =
                    Integer.parseInt(m.group(1)));
    Grid givens = Grid.of(digits);
    Backend judge = Backends.named("sat");
    assertThat(judge.solve(Puzzle.classic(givens), Limits.DEFAULT).verdict())
        .isEqualTo(Verdict.NONE);
    assertThat(IntStream.range(0, 81).filter(cell -> digits[cell] != 0))
        .allMatch(
            cell -> judge.solve(Puzzle.classic(givens.with(cell, 0)), Limits.DEFAULT).count() > 0);
  }

  @Test
  void anUndecidedQuestionIsNeverTakenForAnAnswer() {
    Probe helpless = new Probe((puzzle, tally) -> tally.finish(false, 0), Limits.DEFAULT);
    Puzzle open = Samples.puzzle(Samples.EMPTY);
    assertThat(TrueCandidates.of(open, Backends.named("mrv").solve(open, Limits.DEFAULT), helpless))
        .isEmpty();
    Puzzle none = Samples.puzzle(Samples.UNSOLVABLE);
    Conflict conflict = Conflict.in(none, Symbols.DIGITS, helpless);
    assertThat(conflict.minimal()).isFalse();
    assertThat(conflict.parts()).hasSize(none.givens().filledCount());
  }

  @Test
  void aDrawingIsNeverReadBackUnderFewerRules() {
    String lined =
        "{\"puzzle\":\"................\",\"constraints\":[{\"type\":\"renban\",\"cells\":[\"r1c1\",\"r2c2\"]}]}";
    Run back = Run.withInput(Run.onTerminal("solve", lined).out(), "solve", "-");
    assertThat(back.lines())
        .singleElement()
        .asString()
        .contains("cannot be read; use the JSON form");
  }
}
