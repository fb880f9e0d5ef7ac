package sudokulab.backend.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.io.Spelling;

/**
 * The rules that a {@link SudokuModel} states, besides houses.
 *
 * @param othersAdded whether we add the other rules to the model
 */
public record StatedRules(Set<String> names, boolean othersAdded) {
  /** The name of {@link Rules#cages}. */
  public static final String CAGES = "killer";

  /** Throws {@link IllegalArgumentException} for a name that no rule has. */
  public StatedRules {
    for (String name : names) {
      if (!name.equals(CAGES) && RuleTypes.find(name).isEmpty()) {
        List<String> known =
            Stream.concat(Stream.of(CAGES), RuleTypes.all().stream().map(RuleType::name)).toList();
        throw new IllegalArgumentException(
            "rules() names the unknown rule "
                + Printable.quoted(name)
                + Spelling.suggestion(name, known));
      }
    }
  }

  /** Returns whether the model can take a puzzle with these rules. */
  public boolean cover(Rules rules) {
    return othersAdded || !leavesOthers(rules);
  }

  /** Returns whether some of these rules are not stated by the model. */
  public boolean leavesOthers(Rules rules) {
    return !others(rules).isEmpty();
  }

  /** Returns the rules that the model leaves to us, as primitives. */
  public Primitives lowerOthers(Rules rules, Runnable timeCheck) {
    return Constraints.lower(others(rules), rules, timeCheck);
  }

  private List<Constraint> others(Rules rules) {
    List<Constraint> others = new ArrayList<>(rules.constraints());
    others.removeIf(each -> names.contains(each.type()));
    if (!names.contains(CAGES)) {
      others.addAll(Constraints.cages(rules));
    }
    return others;
  }
}
