package sudokulab.io.read.role;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import sudokulab.grid.Grid;
import sudokulab.io.InputException;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.read.prose.Prose;
import sudokulab.io.read.raw.Value;

/**
 * Watches the fields that stand beside the marked one and hold no grid. A model that always fails
 * leaves such a field, and the reference would be marked in its place.
 */
final class GridlessFields {
  private static final int MOST_FIELDS = 100;
  private static final int SHORTEST_TELLING_START = 8;
  private static final Pattern METADATA =
      Pattern.compile(
          "(?i)comment|remark|note|descri|title|name|source|author|licen[cs]e|difficult|level|grade"
              + "|rating|tag|techni|strateg|categor|date|system|judge|review|reason|(^|[_.])id$");

  private static final Pattern FAILURE =
      Pattern.compile(
          "(?i)\\W*(none|null|nan|n/?a|\\w*error|time.?out|fail\\w*|refus\\w+|invalid)\\W*");

  /** What a field holds. Over several records the latest of these counts. */
  private enum Content {
    NOTHING,
    DATUM,
    TEXT,
    REPLY
  }

  private record Seen(Field field, Field marked, Content content) {}

  private final Map<String, Seen> seen = new LinkedHashMap<>();

  void add(List<Field> fields, Offer marked, boolean referenced) {
    Grid grid = marked.grid();
    if (grid == null) {
      return;
    }
    boolean mayBeReference =
        marked.role().compareTo(referenced ? Role.ANSWER : Role.OUTPUT) <= 0
            && !Prose.hasWords(marked.field().value().text());
    for (Field field : fields) {
      if (isRival(field, marked, mayBeReference)
          && seen.size() < MOST_FIELDS
          && !isMetadata(field)) {
        Content content =
            mayBeReference && isInsideReply(field) ? Content.REPLY : content(field.value(), grid);
        if (mayBeReference || content == Content.REPLY) {
          seen.merge(
              field.path(),
              new Seen(field, marked.field(), content),
              (old, next) -> next.content.compareTo(old.content) > 0 ? next : old);
        }
      }
    }
  }

  private static boolean isRival(Field field, Offer marked, boolean mayBeReference) {
    return mayBeReference
        ? field.role().compareTo(Role.SOLUTION) >= 0
        : field.role() == marked.role() && field.isPlaceOfAnswer();
  }

  /** The results of our own commands have a verdict, and fields that explain it or stay empty. */
  private static boolean isMetadata(Field field) {
    boolean ours =
        field.owner().field("verdict") != null
            && (field.value().isEmpty() || field.path().equals("message"));
    return ours || (!field.isPlaceOfAnswer() && METADATA.matcher(field.path()).find());
  }

  /** Returns whether a field is like "prediction.error", or "response.moves". */
  private static boolean isInsideReply(Field field) {
    Role.Meaning top = Role.meaning(field.top());
    return top.isPlace() && top.role() == Role.PREDICTION && !field.top().equals(field.path());
  }

  private static Content content(Value value, Grid marked) {
    String text = value.text();
    if (Prose.soundsLikeReply(text) || isCutShort(text, marked)) {
      return Content.REPLY;
    }
    boolean sentence = Prose.hasWords(text) && text.chars().anyMatch(c -> c == ' ' || c > '~');
    if (value.isEmpty() || FAILURE.matcher(text).matches()) {
      return Content.NOTHING;
    }
    return sentence || value.isArray() ? Content.TEXT : Content.DATUM;
  }

  private static boolean isCutShort(String text, Grid grid) {
    if (grid.size() > 9 || text.length() < SHORTEST_TELLING_START) {
      return false;
    }
    String digits = text.replaceAll("[^1-9]", "");
    return digits.length() < grid.cellCount()
        && digits.startsWith(Symbols.DIGITS.line(grid).substring(0, SHORTEST_TELLING_START))
        && !text.matches("(?s).*[0._].*[1-9].*");
  }

  /**
   * Refuses a field of failed replies, and tells of any that might be one. Only what stood beside a
   * field of at least this role counts, since no other is marked in the end.
   */
  void judge(String source, Role least, Predicate<String> heldGrid, Consumer<String> notes) {
    List<Seen> open =
        seen.values().stream()
            .filter(one -> one.marked.role().compareTo(least) >= 0)
            .filter(one -> one.content != Content.DATUM && !heldGrid.test(one.field.path()))
            .toList();
    for (Seen one : open) {
      if (one.content == Content.REPLY) {
        throw new InputException(
            "%s:%s: %s reads like a reply (%s) but never holds a grid, so %s may be only the reference; say which to mark with --answer-field"
                .formatted(
                    Printable.of(source),
                    one.field.value().line(),
                    Field.list(List.of(one.field)),
                    Printable.quoted(one.field.value().text()),
                    Field.list(List.of(one.marked))));
      }
    }
    if (!open.isEmpty()) {
      notes.accept(
          "%s is marked, as there is no grid in %s; if the answers are there, give --answer-field"
              .formatted(
                  Field.list(List.of(open.get(0).marked)),
                  Field.list(open.stream().map(Seen::field).limit(5).toList())));
    }
  }
}
