package sudokulab.io.read.role;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import sudokulab.io.InputException;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.FieldChoice;

/** What the first records of an input show of its layout. */
final class FirstRecords {
  private static final int MOST_NAMES = 30;

  private final FieldChoice choice;
  private final Set<String> names = new LinkedHashSet<>();
  private final Set<String> found = new HashSet<>();
  private boolean secondColumnOnly = true;

  FirstRecords(FieldChoice choice) {
    this.choice = choice;
  }

  void add(List<Field> fields, List<Offer> offers) {
    fields.stream()
        .limit(Math.max(0, MOST_NAMES - names.size()))
        .map(Field::path)
        .forEach(names::add);
    for (String name : new String[] {choice.answer(), choice.reference()}) {
      if (name != null && !Field.named(fields, name).isEmpty()) {
        found.add(name);
      }
    }
    Field only = offers.size() == 1 ? offers.get(0).field() : null;
    secondColumnOnly &=
        only != null
            && only.owner().keys().indexOf(only.path()) == 1
            && !(choice.answersElsewhere() && only.role().compareTo(Role.ANSWER) > 0);
  }

  boolean haveNames() {
    return !names.isEmpty();
  }

  /** Returns whether their second column was all that counted. */
  boolean needOnlySecondColumn() {
    return secondColumnOnly && haveNames();
  }

  /** Refuses a name that the user gave and none of them has. */
  void refuseUnknownNames(String source) {
    for (String name : new String[] {choice.answer(), choice.reference()}) {
      if (name != null && !found.contains(name) && haveNames()) {
        String known = "it has " + String.join(", ", names);
        throw new InputException(
            Printable.of(source + ": no field is named '" + name + "'; " + known));
      }
    }
  }
}
