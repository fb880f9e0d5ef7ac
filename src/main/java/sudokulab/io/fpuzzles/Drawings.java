package sudokulab.io.fpuzzles;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;

/**
 * Tells the drawings that only show a rule from those that may be one. A copy of a rule passes. Any
 * other drawing on a rule's cells gets a note, and one that lies on no rule is refused.
 */
final class Drawings {
  private static final int MOST_NOTED = 3;
  private static final Pattern NOTE = Pattern.compile("(?s)(\\p{Alpha}\\w*): *(.*)");

  /** The notes for a viewer that are known to change no rule. */
  private static final Pattern HARMLESS_NOTE =
      Pattern.compile(
          "(?is)foglight|(title|author|source|rules|solution|msg\\w*|bgimage\\w*|fog\\w*):.*");

  /**
   * Something that is only drawn.
   *
   * @param field what the editor calls such drawings
   * @param from the type of rule that the editor made it from, or ""
   */
  record Drawing(String field, List<String> cells, String value, String from) {
    boolean isLine() {
      return field.endsWith("line");
    }

    @Override
    public String toString() {
      return "the drawing "
          + Printable.quoted(field)
          + (cells.isEmpty() ? "" : " at " + Printable.quoted(cells.get(0)));
    }
  }

  /**
   * A rule, or one line of it, with the names of its cells. A clue outside the grid has its own.
   */
  private record Place(String type, List<String> cells, String value) {}

  private final List<Place> places = new ArrayList<>();
  private final Set<Set<String>> steps = new HashSet<>();
  private final List<Drawing> drawings = new ArrayList<>();

  void addRule(String type, List<String> cells, String value) {
    places.add(new Place(type, cells, value));
    if (RuleTypes.find(type).filter(known -> known.shape() == RuleType.Shape.LINE).isPresent()) {
      steps.addAll(steps(cells));
    }
  }

  /** Adds all the cells of a rule that has several parts. */
  void addArea(List<String> cells) {
    places.add(new Place("parts", cells, ""));
  }

  /**
   * Adds a drawing, or returns the whole-grid rule that a cage such as "antiknight: true" turns on.
   */
  Optional<String> add(Drawing drawing) {
    boolean cage = drawing.field.endsWith("cage");
    Matcher note = NOTE.matcher(cage ? drawing.value.strip() : "");
    String rule = note.matches() ? RuleNames.type(note.group(1)) : "";
    if (RuleNames.global().contains(rule) && note.group(2).matches("(?i)true|false")) {
      return Optional.of(rule).filter(on -> note.group(2).equalsIgnoreCase("true"));
    } else if (!(cage && HARMLESS_NOTE.matcher(drawing.value.strip()).matches())) {
      drawings.add(drawing);
    }
    return Optional.empty();
  }

  /** Returns the notes, or throws {@link IllegalArgumentException} for a drawing on no rule. */
  List<String> account(boolean ignored) {
    List<String> notes = new ArrayList<>();
    for (Drawing drawing : drawings) {
      String problem = problem(drawing);
      if (!problem.isEmpty() && !ignored) {
        throw new IllegalArgumentException(
            drawing
                + problem
                + ", so it may be a rule that is only drawn; to solve without it, add"
                + " --ignore-drawings");
      } else if (!problem.isEmpty()) {
        notes.add(drawing + " was ignored");
      } else if (places.stream().noneMatch(place -> isCopy(drawing, place))
          && !isMarkedCopy(drawing)) {
        notes.add(drawing + " does not match a rule, and was ignored");
      }
    }
    String more = Figures.plural(notes.size() - MOST_NOTED, "more drawing") + " went unused too";
    return notes.size() <= MOST_NOTED
        ? notes
        : Stream.concat(notes.stream().limit(MOST_NOTED), Stream.of(more)).toList();
  }

  private String problem(Drawing drawing) {
    if (!drawing.from.isEmpty()
        && places.stream().noneMatch(place -> place.type.equals(drawing.from))) {
      return " was made from the rule "
          + Printable.quoted(drawing.from)
          + ", which the puzzle does not have";
    }
    boolean note =
        drawing.field.endsWith("cage")
            && drawing.value.matches("(?s)(?!norowcol)\\p{Alpha}\\w*: .*");
    boolean onLines =
        drawing.isLine() && drawing.cells.size() > 1 && steps.containsAll(steps(drawing.cells));
    boolean onOne =
        !drawing.cells.isEmpty()
            && places.stream().anyMatch(place -> place.cells.containsAll(drawing.cells));
    return note || onLines || onOne || isMarkedCopy(drawing) ? "" : " matches no rule";
  }

  /** The editor draws one cage around all the indexers of a kind. */
  private boolean isMarkedCopy(Drawing drawing) {
    Set<String> cells = new HashSet<>();
    places.stream()
        .filter(place -> place.type.equals(drawing.from))
        .forEach(place -> cells.addAll(place.cells));
    return !drawing.isLine() && !drawing.from.isEmpty() && cells.containsAll(drawing.cells);
  }

  /** Sudoku Maker shows all its rules itself, so its fields are not among those of the copies. */
  private static boolean isCopy(Drawing drawing, Place rule) {
    if (!drawing.from.isEmpty() && !drawing.from.equals(rule.type)) {
      return false;
    }
    boolean same = Set.copyOf(drawing.cells).equals(Set.copyOf(rule.cells));
    boolean atEnd =
        drawing.cells.size() == 1
            && !rule.cells.isEmpty()
            && drawing.value.isEmpty()
            && (drawing.cells.contains(rule.cells.get(0))
                || drawing.cells.contains(rule.cells.get(rule.cells.size() - 1)));
    return switch (drawing.field) {
      case "line" -> same && Copies.isDrawnAsLine(rule.type);
      case "circle", "rectangle" -> atEnd && Copies.endShape(rule.type).equals(drawing.field);
      default ->
          same
              && drawing.value.equals(rule.value)
              && Copies.labelShape(rule.type).equals(drawing.field);
    };
  }

  private static List<Set<String>> steps(List<String> cells) {
    return IntStream.range(1, cells.size())
        .mapToObj(i -> Set.copyOf(cells.subList(i - 1, i + 1)))
        .toList();
  }
}
