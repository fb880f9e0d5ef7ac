package sudokulab.io.read.record;

import org.jspecify.annotations.Nullable;

/**
 * The fields that the user named. Names and contents decide any that is null.
 *
 * @param group the field by whose values the results are told apart
 * @param answersElsewhere whether the answers have a file of their own, so that this input holds
 *     references at most
 */
public record FieldChoice(
    @Nullable String puzzle,
    @Nullable String answer,
    @Nullable String reference,
    @Nullable String group,
    boolean answersElsewhere) {
  public static final FieldChoice NONE = new FieldChoice(null, null, null, null, false);

  public boolean namesAny() {
    return puzzle != null || answer != null || reference != null || group != null;
  }
}
