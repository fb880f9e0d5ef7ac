package sudokulab.io.read.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Constraint;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.Tokens;

/**
 * A line of HoDoKu's library, taken as the position that it shows. The digits that a player placed
 * are givens then, and each elimination, such as 178 for no 1 in r7c8, takes a candidate away.
 */
record HodokuState(Cells cells, List<Constraint> candidates) {
  private static final Pattern LINE =
      Pattern.compile(":\\d{4}[^:]*+:[^:]*+:((?:\\+[1-9]|[\\d.]){81}):([^:]*+):.*");

  /** Returns the position in a line, or null if it is not HoDoKu's. */
  static @Nullable HodokuState in(long number, String line) {
    Matcher fields = LINE.matcher(line);
    if (!fields.matches()) {
      return null;
    }
    Map<Integer, List<Integer>> left = new TreeMap<>();
    for (String gone : Characters.split(fields.group(2), c -> c == ' ')) {
      if (!gone.matches("[1-9]{3}")) {
        throw new Flaw(
            number,
            "found the elimination %s, expected a digit, a row and a column",
            Printable.quoted(gone));
      }
      int cell = (gone.charAt(1) - '1') * 9 + gone.charAt(2) - '1';
      left.computeIfAbsent(cell, all -> new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8, 9)))
          .remove(Integer.valueOf(gone.charAt(0) - '0'));
    }
    List<Constraint> candidates = new ArrayList<>();
    left.forEach(
        (cell, digits) -> candidates.add(new Constraint("candidates", List.of(cell), digits)));
    return new HodokuState(
        Cells.on(number, Tokens.characters(fields.group(1).replace("+", ""))), candidates);
  }
}
