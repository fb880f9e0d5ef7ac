package sudokulab.model;

import java.util.Set;

/** What every model has in common. A new object is made for each puzzle. */
public interface SudokuModel {
  /**
   * Names the rules that this model states, besides houses. {@code killer} stands for {@link
   * sudokulab.grid.Rules#cages}, and any other name for the constraints of that type, such as
   * {@code thermometer}. A puzzle with a rule that is not named is {@code unsupported}.
   */
  default Set<String> rules() {
    return Set.of();
  }
}
