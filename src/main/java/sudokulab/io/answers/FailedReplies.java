package sudokulab.io.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.io.InputException;
import sudokulab.io.Printable;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.role.Field;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.Words;

/**
 * Looks at the fields that never hold a grid. A model that always fails leaves such a field, and
 * the reference would be marked in its place.
 */
final class FailedReplies {
  private FailedReplies() {}

  /** Of two values of one field, returns the one that says more about it. */
  static Field likelier(Field one, Field other) {
    return one.value().isEmpty() || (!isReply(one) && isReply(other)) ? other : one;
  }

  /** Refuses a field of failed replies, and tells of any that might be one. */
  static void report(RecordQueue records, Field marked, Stream<Field> gridless) {
    boolean mayBeReference =
        marked.role() != Role.PREDICTION && !ReplyProse.hasWords(marked.text());
    String start = marked.text().substring(0, Math.min(8, marked.text().length()));
    List<Field> open = new ArrayList<>();
    for (Field field : gridless.filter(FailedReplies::mayBeReply).toList()) {
      boolean cutShort =
          start.length() == 8 && field.text().matches(Pattern.quote(start) + "[1-9]*");
      if ((mayBeReference || (field.role() == marked.role() && field.isPlaceOfAnswer()))
          && (mayBeReference
              ? isReply(field) || cutShort
              : ReplyProse.soundsLikeReply(field.text()))) {
        String problem =
            "%s: %s reads like a reply (%s) but never holds a grid, so %s may be only"
                + " the reference; say which to mark with --answer-field";
        String reply = Printable.quoted(field.text());
        throw new InputException(
            problem.formatted(records.at(field.value().line()), field, reply, marked));
      }
      boolean sentence =
          ReplyProse.hasWords(field.text()) && field.text().matches("(?s).*[^!-~].*");
      if (mayBeReference
          && (sentence
              || field.text().isEmpty()
              || Words.FAILURE.has(Words.joined(field.text())))) {
        open.add(field);
      }
    }
    if (!open.isEmpty()) {
      String advice = "; if the answers are there, give --answer-field";
      records.note(
          1, marked + " is marked, as there is no grid in " + Field.list(open.stream()) + advice);
    }
  }

  /** The results of our own commands have a verdict, and fields that explain it or stay empty. */
  private static boolean mayBeReply(Field field) {
    boolean remark =
        field.has(Words.LABEL) || field.has(Words.REMARK) || field.owner().field("verdict") != null;
    return field.role().isAtLeast(Role.SOLUTION)
        && (!remark || (field.isPlaceOfAnswer() && !field.value().isEmpty()));
  }

  /** A field such as "prediction.error" is part of a reply. */
  private static boolean isReply(Field field) {
    FieldName top = FieldName.of(field.top());
    boolean inside = field.isNested() && top.isPlace() && top.role() == Role.PREDICTION;
    return inside || ReplyProse.soundsLikeReply(field.text());
  }
}
