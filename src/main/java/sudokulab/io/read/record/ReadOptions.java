package sudokulab.io.read.record;

import java.io.InputStream;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;

/**
 * What the user says about the input, where the readers would otherwise decide.
 *
 * @param size the size of every puzzle, or 0 for any
 * @param box classic rules with the shape that the boxes have
 * @param rules the names of rules to add to every puzzle
 * @param candidates whether pencil marks and eliminations are part of the puzzle
 * @param ignoreDrawings whether to go on past drawings that no rule accounts for
 * @param fields the fields that the user named, or null if no answers are wanted
 * @param pictures the reader of pictures, which needs a solver and so is passed in
 */
public record ReadOptions(
    int size,
    @Nullable Rules box,
    @Nullable Symbols symbols,
    List<String> rules,
    boolean candidates,
    boolean ignoreDrawings,
    @Nullable FieldChoice fields,
    @Nullable BiFunction<InputStream, RecordQueue, RecordReader> pictures) {
  /** Leaves everything to the readers, and reads no pictures. */
  public static final ReadOptions DEFAULT = of(0, null, List.of());

  public static ReadOptions of(int size, @Nullable Symbols symbols, List<String> rules) {
    return new ReadOptions(size, null, symbols, rules, false, false, null, null);
  }

  /** Returns these options for a command that marks answers. */
  public ReadOptions withAnswers(FieldChoice named) {
    return new ReadOptions(size, box, symbols, rules, candidates, ignoreDrawings, named, pictures);
  }

  public boolean answers() {
    return fields != null;
  }

  public FieldChoice choice() {
    return fields == null ? FieldChoice.NONE : fields;
  }
}
