package sudokulab.io.read.role;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.read.prose.Prose;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.GridValues;
import sudokulab.io.read.raw.Tokens;
import sudokulab.io.read.raw.Value;
import sudokulab.io.read.raw.VerdictWords;

/** Reads the grid in a field, whether it stands there bare or in prose. */
public final class FieldCells {
  /** How programs write that a model gave nothing. The verdict "none" has no capital. */
  private static final Pattern NOTHING = Pattern.compile("None|(?i:null|nan|n/?a|<na>)|\\s*");

  /** Room for a drawing with all its borders. */
  private static final int MOST_CHARACTERS_PER_CELL = 40;

  private FieldCells() {}

  /** Returns an answer's cells or the verdict in their place, or throws a {@link Flaw}. */
  public static Cells answer(Field field, Cells givens) {
    Value value = field.value();
    String text = value.text();
    boolean modelled = field.role().compareTo(Role.UNKNOWN) >= 0;
    if (value.isEmpty()
        || (modelled && value.isScalar() && text.length() < 9 && NOTHING.matcher(text).matches())) {
      return Cells.on(value.line(), List.of(""));
    }
    return answer(value, givens);
  }

  private static Cells answer(Value value, Cells givens) {
    String text = value.text();
    if (isLine(text)) {
      return bare(value);
    }
    boolean brief = text.length() <= MOST_CHARACTERS_PER_CELL * givens.texts().size();
    boolean words = Prose.hasWords(text);
    Cells bare = brief || !words ? bare(value) : null;
    if (bare != null && (!value.isScalar() || (!words && bare.side() == givens.side()))) {
      return bare;
    }
    return inProse(value, givens, bare, words);
  }

  private static Cells inProse(Value value, Cells givens, @Nullable Cells bare, boolean words) {
    // "None of the rows repeats a digit:" starts like a verdict, but a grid follows.
    Cells verdict = bare != null && isVerdict(bare) ? bare : null;
    try {
      Cells last = Prose.answer(value.line(), value.text(), givens);
      return verdict != null && !last.isFull() ? verdict : last;
    } catch (Flaw flaw) {
      // A bare grid of the wrong size or length gets the message that any input would.
      if (bare == null || (words && verdict == null)) {
        throw flaw;
      }
      return bare;
    }
  }

  private static boolean isVerdict(Cells bare) {
    return bare.texts().size() < 16 && !VerdictWords.in(bare.joined()).isEmpty();
  }

  /** Returns the grid of a puzzle's size that a value holds, or null. */
  static @Nullable Cells grid(Value value, Cells givens) {
    try {
      Cells cells = answer(value, givens);
      return cells.side() == givens.side() ? cells : null;
    } catch (Flaw flaw) {
      return null;
    }
  }

  /** Returns the puzzles that a value holds. */
  static List<Cells> puzzles(Value value) {
    if (Prose.hasWords(value.text())) {
      return Prose.puzzles(value.line(), value.text());
    }
    try {
      Cells cells = bare(value);
      return Prose.isPuzzle(cells) ? List.of(cells) : List.of();
    } catch (Flaw flaw) {
      return List.of();
    }
  }

  /** Returns the cells of a value that is nothing but a grid. */
  static Cells bare(Value value) {
    String text = value.text();
    return isLine(text) ? Cells.on(value.line(), Tokens.characters(text)) : GridValues.cells(value);
  }

  /** Returns whether a text is a 9x9 in digits and dots, as in the files with millions of rows. */
  public static boolean isLine(String text) {
    boolean plain = text.length() == 81;
    for (int i = 0; plain && i < text.length(); i++) {
      plain = Characters.isDigit(text.charAt(i)) || text.charAt(i) == '.';
    }
    return plain;
  }
}
