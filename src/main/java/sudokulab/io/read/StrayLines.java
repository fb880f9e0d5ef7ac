package sudokulab.io.read;

import java.util.LinkedHashMap;
import java.util.Map;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.text.TextReader;

/**
 * The lines since the last row of a table, or of JSON Lines, that were no row. If another row
 * follows, each may have been one. Otherwise they are a footer.
 */
final class StrayLines {
  private static final int MOST_HELD = 1000;

  private final RecordQueue records;
  private final Map<Long, String> lines = new LinkedHashMap<>();

  StrayLines(RecordQueue records) {
    this.records = records;
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  void add(long number, String line) {
    String text = line.strip();
    boolean worded = text.equals("...") || Characters.count(text, Character::isLetterOrDigit) > 0;
    if (worded && !TextReader.isComment(text) && lines.size() < MOST_HELD) {
      lines.put(number, Printable.quoted(text));
    }
  }

  /** Forgets the lines, which turned out to be a grid or its title. */
  void clear() {
    lines.clear();
  }

  /** Rejects a record for each line, or notes the first if they are a footer. */
  void report(boolean footer) {
    for (Map.Entry<Long, String> line : lines.entrySet()) {
      if (footer) {
        records.note(line.getKey(), "passed over " + line.getValue() + " after the last row");
        break;
      }
      records.reject(
          new Flaw(line.getKey(), "found %s between two rows, expected a row", line.getValue()));
    }
    clear();
  }
}
