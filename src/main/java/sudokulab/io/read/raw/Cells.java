package sudokulab.io.read.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Printable;

/**
 * The cells of one grid as they are written, in reading order. Nothing has checked them yet.
 *
 * @param rowLines the line that each row stands on, or just the line of them all
 */
public record Cells(List<String> texts, List<Long> rowLines) {
  private static final Pattern WORD =
      Pattern.compile("(?<!\\S)\\p{L}[\\p{L}&&[^xX]]++[.,:;!?]?(?!\\S)");

  public static Cells on(long line, List<String> texts) {
    return new Cells(texts, List.of(line));
  }

  /** Reads a CSV field or a JSON string that holds a whole grid, in any layout. */
  public static Cells ofField(long line, String field) {
    if (GridFields.isRoundedNumber(field.replace(',', '.'))) {
      return on(line, List.of(field.replace(',', '.')));
    }
    List<String> tokens = new ArrayList<>();
    // ="..." is how a spreadsheet is told to keep leading zeros.
    for (String row : field.substring(field.startsWith("=") ? 1 : 0).lines().toList()) {
      if (!Tokens.isBorder(row) && !(field.contains("\n") && row.matches("[-| ]*--[-| ]*"))) {
        tokens.addAll(Tokens.of(row));
      }
    }
    List<String> cells =
        tokens.size() == 1
            ? Tokens.characters(GridFields.bare(tokens.get(0), false))
            : Tokens.cells(tokens);
    return on(line, isProse(field, cells) ? List.of(field.strip()) : cells);
  }

  /** Groups of cells in letters are all of one length, and words are not. */
  private static boolean isProse(String field, List<String> cells) {
    return field.indexOf(' ') > 0
        && Characters.count(String.join("", cells), Character::isLetter) >= Rules.MIN_SIZE
        && WORD.matcher(field)
                .results()
                .map(word -> word.group().length())
                .distinct()
                .limit(2)
                .count()
            == 2;
  }

  public long line() {
    return rowLines.get(0);
  }

  /** Returns the number of rows, or 0 if the cells make no square. */
  public int side() {
    return sideOf(texts.size());
  }

  public static int sideOf(int count) {
    int side = (int) Math.sqrt(count);
    return side * side == count ? side : 0;
  }

  public boolean isFull() {
    return texts.stream().noneMatch(Cells::isBlank);
  }

  public static boolean isBlank(String text) {
    return Tokens.isEmptyCell(text) || text.equals("0");
  }

  public String joined() {
    return String.join("", texts);
  }

  /** Returns the size of the grid, or throws a {@link Flaw} that says why these are none. */
  public int size(int demanded) {
    int side = side();
    if (demanded != 0 && side != demanded) {
      throw wrongCount(demanded, " for the size " + demanded + " that was given");
    }
    if (Math.sqrt(texts.size()) >= Rules.MAX_SIZE + 1) {
      throw new Flaw(line(), "found " + texts.size() + " cells, but the largest grid is 64x64");
    }
    if (side < Rules.MIN_SIZE) {
      int nearest = nearestSize();
      throw wrongCount(nearest, " for a " + nearest + "x" + nearest + " grid");
    }
    return side;
  }

  private int nearestSize() {
    int best = 9;
    int count = texts.size();
    for (int size : new int[] {4, 6, 12, 16, 25, 36, 49, 64}) {
      best = Math.abs(size * size - count) < Math.abs(best * best - count) ? size : best;
    }
    return best;
  }

  private Flaw wrongCount(int size, String reason) {
    String text = joined();
    if (GridFields.isRoundedNumber(text)) {
      return rounded(line(), text);
    }
    boolean mixedCase =
        Math.min(
                Characters.count(text, Character::isUpperCase),
                Characters.count(text, Character::isLowerCase))
            > 9;
    if (!texts.isEmpty() && (texts.size() < 9 || mixedCase)) {
      String found =
          ((mixedCase || text.contains(" ")) ? "the text " : "") + Printable.quoted(text);
      return new Flaw(line(), "found " + found + ", expected a grid");
    }
    String found =
        texts.isEmpty() ? "no cells" : texts.size() + " cells in " + Printable.quoted(text);
    return new Flaw(line(), "found " + found + ", expected " + size * size + reason + lostZeros());
  }

  public static Flaw rounded(long line, String number) {
    return new Flaw(
        line,
        ("found " + Printable.quoted(number) + " in place of a grid: a spreadsheet rounded it as ")
            + "a number; import the original file again with that column as text");
  }

  /** Returns a guess to add to a message, if these cells look like a 9x9 read as a number. */
  public String lostZeros() {
    String text = joined();
    boolean likely =
        text.length() > 50
            && text.length() < 81
            && Characters.isNumber(text)
            && text.indexOf('0') > 0;
    return likely
        ? "; a spreadsheet may have stripped its leading zeros (import the column as text)"
        : "";
  }

  public long lineOf(int cell) {
    return rowLines.get(Math.min(rowLines.size() - 1, cell / side()));
  }

  public static boolean isTwoGrids(int count) {
    return count % 2 == 0 && Cells.sideOf(count / 2) > 0;
  }

  public boolean isAnsweredBy(Cells answer) {
    return !isFull() && answer.isFull() && isKeptBy(answer);
  }

  /** An answer that changes a few givens is still an answer, which check must get to see. */
  public boolean isKeptBy(Cells later) {
    int margin = texts.size() == later.texts.size() ? 0 : Integer.MIN_VALUE / 2;
    for (int i = 0; i < Math.min(texts.size(), later.texts.size()); i++) {
      margin += isBlank(texts.get(i)) ? 0 : texts.get(i).equals(later.texts.get(i)) ? 1 : -3;
    }
    return margin >= 0;
  }
}
