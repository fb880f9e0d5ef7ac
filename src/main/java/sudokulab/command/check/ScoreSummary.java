package sudokulab.command.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.report.Cell;
import sudokulab.io.report.Table;

/** The scores of a run, overall and by group, and the fields that they rest on. */
final class ScoreSummary {
  /** Keeps memory flat when a field such as an id has a value for every record. */
  private static final int MOST_GROUPS = 1000;

  private static final int MOST_NAMES = 5;
  private static final List<String> ROLES = List.of("puzzle", "answer", "reference");
  private static final Comparator<String> NUMBERS_FIRST =
      Comparator.comparing(ScoreSummary::number, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(Comparator.naturalOrder());

  private final @Nullable String field;
  private final Map<Object, Score> groups = new HashMap<>();
  private final Map<String, Set<String>> used = new HashMap<>();
  private Map<String, String> lastUsed = Map.of();
  private boolean referenced;
  private boolean grouped;

  /** Prepares to group by a field, or with null by the number of givens. */
  ScoreSummary(@Nullable String field) {
    this.field = field;
  }

  void add(CheckResult.Checked result) {
    if (!result.submission().fields().isEmpty() && !result.submission().fields().equals(lastUsed)) {
      lastUsed = result.submission().fields();
      lastUsed.forEach(this::use);
    }
    String value = result.submission().group();
    grouped |= value != null;
    Mark mark = result.marked().mark();
    if (mark == Mark.UNCHECKED) {
      return;
    }
    referenced |= result.reference().mark() != Mark.UNCHECKED;
    int givens = result.marked().puzzle().givens().filledCount();
    Object group = field == null ? givens : value == null || value.isBlank() ? "(none)" : value;
    group = groups.size() < MOST_GROUPS || groups.containsKey(group) ? group : "(other)";
    int empty = result.solution() == null ? 0 : result.solution().cellCount() - givens;
    int right = mark == Mark.RIGHT ? empty : result.rightCells();
    groups
        .computeIfAbsent(group, key -> new Score())
        .add(mark, empty, right, result.isUnlikeReference());
  }

  private Score overall() {
    Score all = new Score();
    groups.values().forEach(all::addAll);
    return all;
  }

  private void use(String role, String name) {
    Set<String> names = used.computeIfAbsent(role, key -> new LinkedHashSet<>());
    if (names.size() < MOST_NAMES) {
      names.add(name);
    }
  }

  /** Returns whether the field to group by is one that no record has. */
  boolean lacksField() {
    return field != null && !grouped;
  }

  boolean hasAnswers() {
    return overall().answers() > 0;
  }

  /** Returns whether there is more to say than the totals do. */
  boolean isWorthShowing() {
    return overall().answers() > (field == null ? 1 : 0);
  }

  /** Returns a row for each group and one for all. Nobody asks how all right answers divide. */
  Table table() {
    List<List<Cell>> rows = new ArrayList<>();
    if (field != null || (groups.size() > 1 && overall().solved() < overall().answers())) {
      double best = groups.values().stream().mapToDouble(Score::share).max().orElse(0);
      sorted()
          .forEach(
              group ->
                  rows.add(
                      row(
                          group.getKey(),
                          group.getValue(),
                          field != null && group.getValue().share() == best)));
    }
    rows.add(row("all", overall(), false));
    return new Table(1, Stream.concat(Stream.of(by()), Score.COLUMNS.stream()).toList(), rows);
  }

  private static List<Cell> row(String name, Score score, boolean best) {
    return Stream.concat(Stream.of(Cell.text(name)), score.cells(best).stream()).toList();
  }

  /** Returns the sentences that go with the table. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (isWorthShowing() && !overall().mistakes().isEmpty()) {
      notes.add(
          overall().mistakes().entrySet().stream()
              .map(mistake -> Figures.count(mistake.getValue()) + " " + mistake.getKey())
              .collect(Collectors.joining(", ", "Mistakes: ", ".")));
    }
    if (referenced) {
      notes.add(
          "Valid answers that differ from the reference: "
              + Figures.count(overall().unlikeReference())
              + ".");
    }
    if (!used.isEmpty()) {
      notes.add(
          fields().entrySet().stream()
              .map(
                  role ->
                      role.getKey()
                          + " '"
                          + Printable.of(String.join("' or '", role.getValue()))
                          + "'")
              .collect(Collectors.joining(", ", "Fields used: ", ".")));
    }
    return notes;
  }

  /** Adds the fields and the scores under their names in JSON. */
  void addTo(Map<String, Object> json) {
    fields().forEach((role, names) -> json.put(role + "Fields", names));
    if (hasAnswers()) {
      json.put("score", overall().addTo(new LinkedHashMap<>()));
      json.put("by", by());
      json.put(
          "groups",
          sorted()
              .map(
                  group ->
                      group.getValue().addTo(new LinkedHashMap<>(Map.of("value", group.getKey()))))
              .toList());
    }
  }

  private Map<String, Set<String>> fields() {
    Map<String, Set<String>> fields = new LinkedHashMap<>();
    ROLES.forEach(role -> fields.compute(role, (key, none) -> used.get(role)));
    return fields;
  }

  private String by() {
    return Objects.requireNonNullElse(field, "givens");
  }

  private Stream<Map.Entry<String, Score>> sorted() {
    return groups.entrySet().stream()
        .map(group -> Map.entry(group.getKey().toString(), group.getValue()))
        .sorted(Map.Entry.comparingByKey(NUMBERS_FIRST));
  }

  private static @Nullable BigDecimal number(String text) {
    return text.matches("-?\\d{1,30}(\\.\\d{1,30})?") ? new BigDecimal(text) : null;
  }
}
