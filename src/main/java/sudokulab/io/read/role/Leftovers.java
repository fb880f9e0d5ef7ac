package sudokulab.io.read.role;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Origin;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.RuleProse;
import sudokulab.io.read.words.Words;

/**
 * Reports whatever has no role, in every format: a further grid, a reference to a cell, a box
 * shape, or talk of a rule. What would make the puzzle wrong is a {@link Flaw}, and the rest gets a
 * note. Ratings, names and dates have none of these shapes, and pass.
 *
 * @param givens the puzzle that the leftovers stand beside, or no cells around a list of puzzles
 * @param solves tells whether a filled grid is a solution of that puzzle
 */
public record Leftovers(
    RecordQueue records, Origin origin, Cells givens, Rules rules, Predicate<Cells> solves) {
  private static final Pattern BOX = Pattern.compile("(?<![\\w.])([3-8]) ?[x×] ?([2-7])\\b");

  /** A text with no word, no cell and no shape in it, such as a rating, needs no closer look. */
  private static final Pattern SIGN =
      Pattern.compile("\\p{L}{4}|[\\[(×]|[A-J]\\d|\\d\\W{0,4}[cCx]");

  /** How much a place is trusted to be about the puzzle. */
  private enum Place {
    COMMENT,
    /** A title, a source, or a field around a list of puzzles, which may just mention a variant. */
    LABEL,
    TEXT,
    FIELD
  }

  public Leftovers(RecordQueue records, long line) {
    this(records, records.at(line), Cells.on(line, List.of()), Rules.classic(9), grid -> false);
  }

  /** Looks at a line of text, and returns whether it may state a rule that nothing knows. */
  public boolean inLine(Value line, boolean aboveBareGrid) {
    if (isPlain(line)) {
      return false;
    }
    String[] parts = line.text().split("(?:^|(?<=\\s))(?://|%)|#(?!\\d+:)", 2);
    String name = "the text " + Printable.quoted(line.text().strip().replace('\n', ' '));
    Stream.of(parts).forEach(part -> inAnswers(name, Value.scalar(line.line(), part)));
    if (parts.length > 1) {
      look(name, Value.scalar(line.line(), parts[1]), Place.COMMENT);
    }
    Value text = Value.scalar(line.line(), parts[0]);
    boolean json = parts[0].matches("(?s).*(rules|regions|cages)([\"'] ?:|: ?[\\[\"']).*");
    report(json, true, text, name + " is JSON with rules after other text");
    if (line.line() == origin.line() && Words.of(parts[0]).stream().anyMatch(FieldName::isRule)) {
      report(!CellList.of(text).cells().isEmpty(), true, text, name + " names cells for a rule");
    }
    return look(name, text, aboveBareGrid ? Place.TEXT : Place.LABEL);
  }

  /** Does the same for the fields of a record, but for those that were read as its puzzle. */
  public boolean inFields(List<Field> fields) {
    boolean prose = false;
    for (Field field : fields) {
      // The results of our own commands name cells and rules to explain themselves.
      boolean ours = field.owner().field("verdict") != null && Words.OUR_RESULT.has(field.top());
      if (field.role() != Role.DRAFT && !(field.role().isAnswer() && givens.side() > 0) && !ours) {
        refuseNamedRule(field);
        prose |= !isPlain(field.value()) && inField(field, fields) && field.role() == Role.UNKNOWN;
      }
    }
    return prose;
  }

  private boolean inField(Field field, List<Field> record) {
    boolean worded = field.role() == Role.PUZZLE && ReplyProse.hasWords(field.text());
    // In check, any other field with a filled grid is a candidate for marking.
    if (field.role() == Role.CONTEXT
        || worded
        || givens.side() == 0
        || !records.options.answers()) {
      inAnswers("the field " + field, field.value());
    }
    if (givens.side() == 0 || field.has(Words.LABEL)) {
      return look("the field " + field, field.value(), Place.LABEL);
    } else if (field.role() == Role.CONTEXT || field.text().contains("\n")) {
      return look("the field " + field, field.value(), Place.TEXT);
    }
    refuseData(field, record);
    return look("the field " + field, field.value(), Place.FIELD);
  }

  private static boolean isPlain(Value value) {
    boolean few = Characters.count(value.text(), Characters::isPlainCell) < 16;
    return value.isScalar() && few && !SIGN.matcher(value.text()).find();
  }

  /** Refuses a field whose name says that it holds a rule, unless that is the normal one. */
  public void refuseNamedRule(Field field) {
    Value value = field.value();
    boolean list = !value.isScalar() || field.isInList();
    boolean named = field.role() == Role.RULE || (list && field.top().equals("lines"));
    if (named || field.has(Words.ANY_RULE) || Words.KIND.has(field.path())) {
      String text = String.join("\n", value.scalars().toList());
      // Under a name such as "scoring_rule" or "type", only the value can tell.
      boolean stated =
          Words.KIND.has(field.path())
              ? Words.of(text).stream().anyMatch(FieldName::isRule)
              : list || RuleProse.mayStateRule(text);
      boolean normal =
          text.contains(" ") ? RuleProse.beyondNormal(text).isEmpty() : meansNothing(value);
      report((named || stated) && !normal, true, value, field + " states rules");
    }
  }

  /** Returns whether a value is null, false, empty, or a word such as "classic". */
  public static boolean meansNothing(Value value) {
    return value
        .scalars()
        .allMatch(t -> t.isBlank() || Words.NOTHING.has(t.strip().toLowerCase(Locale.ROOT)));
  }

  /** Refuses a field that is nothing but a drawing, further puzzles, or a list of cells. */
  private void refuseData(Field field, List<Field> record) {
    Value value = field.value();
    for (Cells grid : GridValues.looksLikeOne(value) ? GridValues.grids(value) : List.<Cells>of()) {
      report(
          grid.regions() != null || grid.isCageMap(),
          true,
          value,
          field + " draws regions or cages");
      boolean nested = field.isNested() && records.options.choice().puzzle() == null;
      report(nested && isFurtherPuzzle(grid), true, value, field + " holds further puzzles");
    }
    CellList cells = CellList.of(value);
    // Beside a wrong answer, these may be the cells that a grader found wrong.
    Stream<Cells> grids =
        record.stream().flatMap(other -> GridValues.grids(other.value()).stream());
    boolean rule = cells.isAll() && cells.addTo(givens) && grids.noneMatch(this::isWrongAnswer);
    report(rule, true, value, field + " names cells");
  }

  /** A filled grid that is no solution is somebody's answer, unless a prompt shows it. */
  private void inAnswers(String name, Value value) {
    List<Cells> grids = GridValues.grids(value);
    boolean prompt = grids.stream().anyMatch(givens::isSameAs);
    for (Cells grid : grids.stream().filter(this::isWrongAnswer).toList()) {
      if (!prompt && (givens.side() == 0 || givens.isFilledInBy(grid))) {
        records.skipAnswer(origin.at(value.line()), name + " holds an answer that was not marked");
      } else {
        report(true, false, value, name + " holds a filled grid");
      }
    }
  }

  private boolean look(String name, Value value, Place place) {
    for (Cells grid : GridValues.grids(value)) {
      report(isFurtherPuzzle(grid), false, value, name + " holds a further puzzle");
      report(
          grid.isMask() && !grid.isFull() && !givens.isMaskedBy(grid),
          false,
          value,
          name + " holds a mask");
    }
    report(CellList.of(value).addTo(givens), false, value, name + " names cells");
    Matcher box = BOX.matcher(value.text());
    boolean tall = box.find() && box.group(1).compareTo(box.group(2)) > 0;
    report(
        tall && rules.boxHeight() < rules.boxWidth(), false, value, name + " may give a box shape");
    return inProse(name, value, place);
  }

  /** Prose may describe the rules that were read, or the normal ones. */
  private boolean inProse(String name, Value value, Place place) {
    String all = String.join("\n", value.scalars().toList());
    String text = RuleProse.without(RuleNames.of(rules), all);
    boolean stated =
        place == Place.FIELD && text.contains("ules apply") && GridValues.grids(value).isEmpty();
    String variant = stated ? RuleProse.beyondNormal(text) : RuleProse.variantIn(text);
    if (!variant.isEmpty() && !RuleProse.isSettled(variant, records.options.rules())) {
      boolean sure = text.contains("://") || !RuleProse.ruleIn(text).isEmpty();
      boolean refused = place == Place.LABEL ? sure : place != Place.COMMENT;
      report(
          true, refused, value, name + " mentions a variant (" + Printable.quoted(variant) + ")");
    } else if (place.compareTo(Place.TEXT) >= 0 && variant.isEmpty()) {
      report(
          RuleProse.hintsAtRule(text) && records.options.rules().isEmpty(),
          false,
          value,
          name + " may state a rule");
    }
    return place.compareTo(Place.TEXT) >= 0 && RuleProse.mayStateRule(text);
  }

  private boolean isFurtherPuzzle(Cells grid) {
    return grid.isPuzzle() && !givens.isSameAs(grid) && !givens.isFilledInBy(grid);
  }

  private boolean isWrongAnswer(Cells grid) {
    return grid.isFull() && grid.isGrid() && !grid.isMask() && !solves.test(grid);
  }

  private void report(boolean found, boolean refused, Value value, String problem) {
    if (found && refused && !RuleProse.isSettled("", records.options.rules())) {
      String advice = "; give its rules with --rules or the JSON form, or give --rules classic";
      throw new Flaw(value.line(), problem + ", and cannot be read" + advice);
    } else if (found && !refused) {
      records.note(origin.at(value.line()), problem + ", and was not used");
    }
  }
}
