package sudokulab.command.serve;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.primitive.TooLargeException;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Json;
import sudokulab.io.RuleNames;
import sudokulab.io.html.Boards;
import sudokulab.io.write.JsonForm;

/** Describes a puzzle for the page, which draws it, edits it and marks its clashes. */
final class PagePuzzle {
  private PagePuzzle() {}

  static Map<String, Object> of(Puzzle puzzle) {
    Rules rules = puzzle.rules();
    List<Object> groups = new ArrayList<>(rules.houses().stream().map(House::cells).toList());
    groups.addAll(rules.cages().stream().map(Cage::cells).toList());
    try {
      groups.addAll(Constraints.lower(rules).different());
    } catch (TooLargeException e) {
      // The verdict will say so.
    }
    Map<String, Object> described =
        Map.of(
            "form", form(rules),
            "box", rules.isJigsaw() ? "" : rules.boxHeight() + "x" + rules.boxWidth(),
            "kind", rules.withConstraints(List.of()).toString(),
            "shape", Boards.shape(rules),
            "groups", groups);
    return new HashMap<>(Map.of("rules", described, "digits", puzzle.givens().digits()));
  }

  /**
   * Returns the rules in the JSON form. A negative rule is given by its name where that is enough,
   * so that a dot which is drawn later lifts it too.
   */
  private static ObjectNode form(Rules rules) {
    List<Constraint> all = rules.constraints();
    List<String> named =
        RuleNames.global().stream()
            .filter(
                type ->
                    all.stream()
                        .filter(each -> each.type().equals(type))
                        .toList()
                        .equals(List.of(RuleNames.global(type, all))))
            .toList();
    Rules rest =
        rules.withConstraints(all.stream().filter(each -> !named.contains(each.type())).toList());
    try {
      ObjectNode form =
          (ObjectNode) Json.mapper().readTree(Json.object(json -> JsonForm.writeRules(json, rest)));
      named.forEach(type -> form.withArrayProperty("rules").add(type));
      return form;
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
