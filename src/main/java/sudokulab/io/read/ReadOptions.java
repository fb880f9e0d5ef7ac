package sudokulab.io.read;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;
import sudokulab.io.read.raw.FieldChoice;
import sudokulab.io.read.raw.ReadHints;

/** What the user says about the input, where the readers would otherwise decide. */
public record ReadOptions(
    int size,
    @Nullable Rules box,
    @Nullable Symbols symbols,
    List<String> rules,
    boolean answers,
    boolean candidates,
    boolean ignoreDrawings,
    FieldChoice fields)
    implements ReadHints {
  /** Leaves everything to the readers. */
  public static final ReadOptions DEFAULT = new ReadOptions(0, null, null, List.of(), false);

  /** Makes options that ignore pencil marks and refuse unexplained drawings. */
  public ReadOptions(
      int size,
      @Nullable Rules box,
      @Nullable Symbols symbols,
      List<String> rules,
      boolean answers) {
    this(size, box, symbols, rules, answers, false, false, FieldChoice.NONE);
  }

  /** Returns these options with solution columns and fields read too. */
  public ReadOptions withAnswers() {
    return withAnswers(fields);
  }

  /** Returns the same, with some of those fields named. */
  public ReadOptions withAnswers(FieldChoice named) {
    return new ReadOptions(size, box, symbols, rules, true, candidates, ignoreDrawings, named);
  }
}
