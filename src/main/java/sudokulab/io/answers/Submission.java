package sudokulab.io.answers;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What comes with a puzzle.
 *
 * @param answer what is to be marked
 * @param reference the solution that the record takes to be right
 * @param group the value of the field by which results are told apart
 * @param fields the name of the field that served as "puzzle", "answer" and "reference"
 */
public record Submission(
    @Nullable Answer answer,
    @Nullable Answer reference,
    @Nullable String group,
    Map<String, String> fields) {
  public static final Submission NONE = of(null);

  /** Returns this with the answer from another file, and whatever else only that one has. */
  public Submission withAnswerOf(Submission other) {
    Map<String, String> both = fields.isEmpty() ? other.fields : new HashMap<>(other.fields);
    if (!fields.isEmpty()) {
      both.putAll(fields);
    }
    return new Submission(
        other.answer,
        reference == null ? other.reference : reference,
        group == null ? other.group : group,
        both);
  }

  public static Submission of(@Nullable Answer answer) {
    return new Submission(answer, null, null, Map.of());
  }
}
