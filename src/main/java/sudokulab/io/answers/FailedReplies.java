package sudokulab.io.answers;

import java.util.List;
import java.util.function.Predicate;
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
    Predicate<Field> rival =
        f -> mayBeReference || (f.role() == marked.role() && f.isPlaceOfAnswer());
    List<Field> open = gridless.filter(rival.and(FailedReplies::mayBeReply)).toList();
    for (Field field : open) {
      boolean cutShort = field.text().length() >= 8 && marked.text().startsWith(field.text());
      if (cutShort
          || (mayBeReference ? isReply(field) : ReplyProse.soundsLikeReply(field.text()))) {
        String reply = field + " looks like a reply (" + Printable.quoted(field.text()) + ")";
        String doubt = " but never holds a grid, so " + marked + " may be only the reference";
        throw new InputException(
            records.at(field.value().line()) + ": " + reply + doubt + AnswerChoice.ADVICE);
      }
    }
    String silent =
        Field.list(open.stream().filter(field -> mayBeReference && isNoDatum(field.text())));
    if (!silent.isEmpty()) {
      records.note(
          1, marked + " is marked, as there is no grid in " + silent + AnswerChoice.ADVICE);
    }
  }

  private static boolean isNoDatum(String text) {
    boolean sentence = ReplyProse.hasWords(text) && text.matches("(?s).*[^!-~].*");
    return sentence || text.isEmpty() || Words.FAILURE.has(Words.joined(text));
  }

  /** The results of our own commands have a verdict, and fields that explain it or stay empty. */
  private static boolean mayBeReply(Field field) {
    boolean remark =
        field.has(Words.LABEL) || field.has(Words.REMARK) || field.owner().field("verdict") != null;
    return !field.path().isEmpty()
        && field.role().isAtLeast(Role.SOLUTION)
        && (!remark || (field.isPlaceOfAnswer() && !field.value().isEmpty()));
  }

  /** A field such as "prediction.error" is part of a reply. */
  private static boolean isReply(Field field) {
    FieldName top = FieldName.of(field.top());
    boolean inside = field.isNested() && top.isPlace() && top.role() == Role.PREDICTION;
    return inside || ReplyProse.soundsLikeReply(field.text());
  }
}
