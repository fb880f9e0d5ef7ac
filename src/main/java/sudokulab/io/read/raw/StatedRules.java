package sudokulab.io.read.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;

/**
 * The rules that a record states for itself.
 *
 * @param base its boxes or regions, if it gives them
 * @param names rules by name
 * @param cages its cages, once the size is known
 */
public record StatedRules(
    @Nullable Rules base, List<String> names, @Nullable IntFunction<List<Cage>> cages) {
  public static final StatedRules NOTHING = new StatedRules(null, List.of(), null);

  public StatedRules withBase(@Nullable Rules other) {
    return new StatedRules(other, names, cages);
  }

  /** Adds what a record's layout or surroundings state. Their box shape is only a default. */
  @SuppressWarnings("ReferenceEquality")
  public StatedRules within(StatedRules around, int size, ReadHints options) {
    if (around == NOTHING) {
      return this;
    }
    Rules shape = around.base;
    boolean fits = base == null && options.box() == null && shape != null && shape.size() == size;
    List<String> all = new ArrayList<>(names);
    all.addAll(around.names);
    return new StatedRules(fits ? shape : base, all, cages);
  }

  /** Returns these rules with the options' added, or throws {@link IllegalArgumentException}. */
  public Rules rules(int size, ReadHints options) {
    Rules box = options.box();
    if (base != null && box != null && !base.isJigsaw() && !base.equals(box)) {
      throw new IllegalArgumentException("the puzzle's own box shape contradicts --box");
    }
    Rules rules = base != null ? base : box != null ? box : Rules.classic(size);
    if (rules.size() != size) {
      String what =
          rules.isJigsaw()
              ? "the regions"
              : "boxes of " + rules.boxHeight() + "x" + rules.boxWidth();
      throw new IllegalArgumentException(
          what + " are for size " + rules.size() + ", but the grid has size " + size);
    }
    if (cages != null) {
      rules = rules.withCages(cages.apply(size));
    }
    return RuleNames.apply(RuleNames.apply(rules, names), options.rules());
  }
}
