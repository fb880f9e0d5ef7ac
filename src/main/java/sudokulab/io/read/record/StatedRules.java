package sudokulab.io.read.record;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Constraint;
import sudokulab.grid.Rules;
import sudokulab.io.RuleNames;

/**
 * The rules that a record states for itself.
 *
 * @param base its boxes or regions, if it gives them
 * @param names rules by name
 * @param further adds its cages and constraints, once the boxes or regions are known
 * @param prose whether it also has rules in words, which no program can read
 */
public record StatedRules(
    @Nullable Rules base,
    List<String> names,
    @Nullable UnaryOperator<Rules> further,
    boolean prose) {
  public static final StatedRules NOTHING = new StatedRules(null, List.of(), null);

  public StatedRules(
      @Nullable Rules base, List<String> names, @Nullable UnaryOperator<Rules> further) {
    this(base, names, further, false);
  }

  /** Returns these rules with some constraints added. */
  public StatedRules and(List<Constraint> more) {
    if (more.isEmpty()) {
      return this;
    }
    UnaryOperator<Rules> added =
        rules ->
            rules.withConstraints(
                Stream.concat(rules.constraints().stream(), more.stream()).toList());
    return new StatedRules(base, names, both(further, added), prose);
  }

  private static @Nullable UnaryOperator<Rules> both(
      @Nullable UnaryOperator<Rules> first, @Nullable UnaryOperator<Rules> second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return rules -> second.apply(first.apply(rules));
  }

  public StatedRules withBase(@Nullable Rules other) {
    return new StatedRules(other, names, further, prose);
  }

  /** Adds what a record's layout or surroundings state. Their box shape is only a default. */
  @SuppressWarnings("ReferenceEquality")
  public StatedRules within(StatedRules around, int size, ReadOptions options) {
    if (around == NOTHING) {
      return this;
    }
    if (this == NOTHING && around.further != null) {
      return around;
    }
    Rules shape = around.base;
    boolean fits =
        base == null
            && shape != null
            && (shape.isJigsaw() || (options.box() == null && shape.size() == size));
    List<String> all = new ArrayList<>(names);
    all.addAll(around.names);
    return new StatedRules(
        fits ? shape : base, all, both(around.further, further), prose || around.prose);
  }

  /** Returns these rules with the options' added, or throws {@link IllegalArgumentException}. */
  public Rules rules(int size, ReadOptions options) {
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
    if (further != null) {
      rules = further.apply(rules);
    }
    return RuleNames.apply(RuleNames.apply(rules, names), options.rules());
  }
}
