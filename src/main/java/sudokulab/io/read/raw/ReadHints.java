package sudokulab.io.read.raw;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;

/** What the user says about the input. A reader may need it to tell where records begin. */
public interface ReadHints {
  /** Returns the size of every puzzle, or 0 for any. */
  int size();

  /** Returns classic rules with the shape that the boxes have. */
  @Nullable Rules box();

  /** Returns the names of rules to add to every puzzle. */
  List<String> rules();

  /** Returns how digits are written. */
  @Nullable Symbols symbols();

  /** Returns whether pencil marks and eliminations are part of the puzzle. */
  boolean candidates();

  /** Returns whether to go on past drawings that no rule accounts for. */
  boolean ignoreDrawings();

  FieldChoice fields();

  /** Returns whether answers are wanted, which are otherwise passed over. */
  boolean answers();
}
