package sudokulab.io.read.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.io.Characters;
import sudokulab.io.read.raw.Tokens;

/** Cuts one line of prose into runs of cells, with an empty run wherever words stand. */
final class ProseLine {
  private static final Pattern ROW_LABEL =
      Pattern.compile(
          "(?i)\\W{0,9}(((row|line|r)[ _]?\\d\\d?|row [a-z])\\b|\\d\\d?[:)](?= )|[a-z]:)");
  private static final Pattern LETTER_LABEL = Pattern.compile("\\W{0,9}[A-Ia-i][ |]");
  private static final String MARKS = "._*?-xX";

  final List<List<String>> runs = new ArrayList<>();
  final boolean labelled;

  private final int size;
  private final boolean letters;
  private final List<String> tokens = new ArrayList<>();
  private int length;
  private boolean mixed;

  /** Reads a line for a grid of this size, in which letters may be cells. */
  ProseLine(String text, int size, boolean letters) {
    this.size = size;
    this.letters = letters;
    String line = withBlankCells(text);
    Matcher label = ROW_LABEL.matcher(line);
    labelled = label.lookingAt() || (!letters && label.usePattern(LETTER_LABEL).lookingAt());
    int start = labelled ? label.end() : 0;
    for (int i = start; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (!Characters.isDigit(c) && !Characters.isLetter(c) && MARKS.indexOf(c) < 0) {
        add(line.substring(start, i));
        separate(c);
        start = i + 1;
      }
    }
    endRun();
    // Beside words or a whole row, a few digits are a number in a sentence or a label.
    runs.removeIf(run -> mixed && !run.isEmpty() && run.size() < size - 1);
  }

  /** In a table with a bar around every cell, a blank one is empty. */
  private String withBlankCells(String line) {
    int columns = line.indexOf('|') < 0 ? 0 : Characters.count(line, c -> c == '|') - 1;
    return columns == size || columns == size + 1 ? line.replaceAll("\\| +(?=\\|)", "|.") : line;
  }

  private void separate(char c) {
    if (Character.isLetter(c)) {
      addWord();
    } else if ("]/;".indexOf(c) >= 0 && length >= size - 1) {
      endRun();
    } else if (c == ':' && mixed && tokens.size() == 1) {
      endRun();
    }
  }

  private void add(String token) {
    if (token.isEmpty()) {
      return;
    }
    if (!isCells(token)) {
      addWord();
      return;
    }
    boolean row = token.length() >= Math.max(4, size - 1);
    if (row) {
      endRun();
    }
    tokens.add(token);
    length += size > 9 && token.length() == 2 ? 1 : token.length();
    if (row) {
      endRun();
      mixed = true;
    }
  }

  private boolean isCells(String token) {
    int plain = Characters.count(token, c -> Characters.isDigit(c) || MARKS.indexOf(c) >= 0);
    if (plain == token.length() || !letters) {
      return plain == token.length();
    }
    int last = size <= 9 ? 9 + size : Math.min(35, 9 + size);
    boolean fits = Characters.count(token, c -> Character.digit(c, 36) > last && c != 'x') == 0;
    boolean capitals = Characters.count(token, Character::isLowerCase) == 0;
    return fits && (capitals || token.length() == 1 || token.length() >= size);
  }

  private void addWord() {
    endRun();
    mixed = true;
    if (runs.isEmpty() || !runs.get(runs.size() - 1).isEmpty()) {
      runs.add(List.of());
    }
  }

  private void endRun() {
    if (tokens.isEmpty()) {
      return;
    }
    boolean numbers = size > 9 && tokens.stream().allMatch(token -> token.matches("..?|\\d\\d\\."));
    runs.add(
        numbers
            ? tokens.stream().map(token -> token.replaceFirst("(?<=\\d)\\.$", "")).toList()
            : Tokens.characters(String.join("", tokens)));
    tokens.clear();
    length = 0;
  }
}
