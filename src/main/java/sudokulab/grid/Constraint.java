package sudokulab.grid;

import java.util.Arrays;
import java.util.List;

/**
 * A rule beyond houses and cages, such as a thermometer or anti-knight. The manual's page on
 * variants lists the types, and what their cells and values mean. {@link Rules#withConstraints}
 * checks them.
 *
 * @param type the rule's name, such as {@code thermometer}
 * @param cells its cells, in order; none for most rules about the whole grid
 * @param values its numbers, such as a sum
 */
public record Constraint(String type, List<Integer> cells, List<Integer> values) {
  /** Copies the lists. */
  public Constraint {
    cells = List.copyOf(cells);
    values = List.copyOf(values);
  }

  /** Returns a constraint with these cells and values. */
  public static Constraint of(String type, List<Integer> cells, int... values) {
    return new Constraint(type, cells, Arrays.stream(values).boxed().toList());
  }
}
