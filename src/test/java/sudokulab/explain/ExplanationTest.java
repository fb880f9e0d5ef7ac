package sudokulab.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import sudokulab.analysis.Symmetry;
import sudokulab.explain.technique.Candidate;
import sudokulab.explain.technique.ClassicHouses;
import sudokulab.explain.technique.Grade;
import sudokulab.explain.technique.Position;
import sudokulab.explain.technique.Step;
import sudokulab.explain.technique.Technique;
import sudokulab.explain.technique.Words;
import sudokulab.generate.Generated;
import sudokulab.generate.Generator;
import sudokulab.generate.Pairing;
import sudokulab.generate.Recipe;
import sudokulab.grid.Grid;
import sudokulab.io.Symbols;

class ExplanationTest {
  private static final List<Generated> PUZZLES = new ArrayList<>();

  @org.junit.jupiter.api.BeforeAll
  static void generate() throws InterruptedException {
    Recipe any = new Recipe(9, 0, Set.of(), Pairing.NONE, null, false, 0, 0);
    new Generator(any, 1, 300, Duration.ofMinutes(5)).run(1, PUZZLES::add);
  }

  @Test
  void everyStepAgreesWithTheSolution() {
    Set<Grade> grades = new HashSet<>();
    for (Generated made : PUZZLES) {
      Explanation explanation = explain(made.puzzle().givens());
      grades.add(explanation.grade());
      for (Step step : explanation.steps()) {
        Predicate<Candidate> right = each -> made.solution().digit(each.cell()) == each.digit();
        assertThat(step.deduction().placed()).allMatch(right);
        assertThat(step.deduction().removed()).noneMatch(right);
      }
    }
    assertThat(grades).containsExactlyInAnyOrder(Grade.values());
  }

  @Test
  void noStepIsTakenWhileASimplerOneIsOnOffer() {
    for (Generated made : PUZZLES.subList(0, 50)) {
      Position position = new Position(made.puzzle().givens(), new Words(Symbols.standard(9)));
      for (Step step : explain(made.puzzle().givens()).steps()) {
        assertThat(Arrays.copyOf(Technique.values(), step.technique().ordinal()))
            .allMatch(simpler -> simpler.find(position).isEmpty());
        position.apply(step.deduction());
      }
    }
  }

  @Test
  void theGradeIsTheSameForEverySymmetricForm() {
    Random random = new Random(1);
    for (Generated made : PUZZLES) {
      Grid givens = made.puzzle().givens();
      Grid shuffled = Symmetry.random(ClassicHouses.RULES, random).apply(givens);
      assertThat(Explanation.grade(shuffled)).as("%s", givens).isEqualTo(Explanation.grade(givens));
    }
  }

  private static Explanation explain(Grid givens) {
    return new Explanation(givens, Symbols.standard(9));
  }
}
