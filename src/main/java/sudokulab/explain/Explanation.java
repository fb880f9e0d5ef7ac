package sudokulab.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.explain.technique.ClassicHouses;
import sudokulab.explain.technique.Deduction;
import sudokulab.explain.technique.Grade;
import sudokulab.explain.technique.Position;
import sudokulab.explain.technique.Step;
import sudokulab.explain.technique.Technique;
import sudokulab.explain.technique.Words;
import sudokulab.grid.Grid;
import sudokulab.io.Symbols;

/** The steps that solve a classic 9x9, each the simplest on offer, as far as they reach. */
public final class Explanation {
  private final Position position;
  private final List<Step> steps = new ArrayList<>();

  /** The puzzle must have a solution, or the techniques will deduce nonsense. */
  Explanation(Grid givens, Symbols symbols) {
    position = new Position(givens, new Words(symbols));
    for (Step step = simplestStep(); step != null; step = simplestStep()) {
      steps.add(step);
      position.apply(step.deduction());
    }
  }

  /** Grades the givens of a classic 9x9 that has one solution. */
  public static Grade grade(Grid givens) {
    return new Explanation(givens, Symbols.standard(ClassicHouses.SIZE)).grade();
  }

  Grade grade() {
    if (position.grid().filledCount() < ClassicHouses.CELLS) {
      return Grade.EXTREME;
    }
    return hardest().map(Technique::grade).orElse(Grade.EASY);
  }

  /** Returns the hardest technique used, unless no step was taken. */
  Optional<Technique> hardest() {
    return steps.stream().map(Step::technique).max(Comparator.naturalOrder());
  }

  List<Step> steps() {
    return steps;
  }

  /** Returns the position after the last step: the solution, or the point that needs a guess. */
  Position end() {
    return position;
  }

  private @Nullable Step simplestStep() {
    for (Technique technique : Technique.values()) {
      Optional<Deduction> found = technique.find(position);
      if (found.isPresent()) {
        return new Step(technique, found.get());
      }
    }
    return null;
  }
}
