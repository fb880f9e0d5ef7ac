package sudokulab.io.read.text;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import sudokulab.grid.Grid;
import sudokulab.io.Characters;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.table.Header;

/**
 * Reads the commonest line straight from the bytes, eight cells at a time: 81 digits and dots,
 * perhaps a solution, perhaps a few numbers. It leaves any other line to the general readers.
 */
public final class PlainLines {
  private static final int CELLS = 81;
  private static final int LINES_AT_ONCE = 256;

  /** Ids and ratings such as ED=7.2/1.2/1.2, with too few digits for another grid. */
  private static final String REMARK = "0123456789.,;:/# \tED=";

  private static final int MOST_REMARK_DIGITS = 15;

  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long HIGH_BITS = EACH_BYTE << 7;

  private enum Scan {
    NOT_A_GRID,
    HAS_EMPTY_CELLS,
    FULL
  }

  private final LineBuffer lines;
  private final RecordQueue records;
  private final boolean answers;
  private final byte[] givens = new byte[CELLS];
  private final byte[] solution = new byte[CELLS];
  private final ByteBuffer givensWords = words(givens);
  private final ByteBuffer solutionWords = words(solution);
  private ByteBuffer text = words(new byte[0]);
  private String separators = ",; \t:#";
  private boolean needsSolution;
  private boolean takesSolution = true;

  public PlainLines(LineBuffer lines, RecordQueue records) {
    this.lines = lines;
    this.records = records;
    this.answers = records.options.answers();
  }

  private static ByteBuffer words(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  public static boolean suits(ReadOptions options) {
    boolean nine = options.box() == null && (options.size() == 0 || options.size() == 9);
    return nine && options.symbols() == null && !options.choice().namesAny();
  }

  /** Narrows the lines taken to the rows of a table that starts with the puzzle. */
  public PlainLines within(Header header) {
    separators = String.valueOf(header.delimiter());
    takesSolution = header.hasSolution();
    needsSolution = answers;
    return this;
  }

  /** Reads some of the lines that are in the buffer, and returns whether there were any. */
  public boolean read() throws IOException {
    lines.measure(4 * CELLS);
    byte[] bytes = lines.buffer();
    // The buffer is replaced only by a larger one.
    if (text.capacity() != bytes.length) {
      text = words(bytes);
    }
    int count = 0;
    while (count < LINES_AT_ONCE && readLine(bytes, lines.position(), lines.limit())) {
      count++;
    }
    return count > 0;
  }

  private boolean readLine(byte[] bytes, int start, int limit) {
    Scan puzzle = start + CELLS < limit ? scan(start, givensWords) : Scan.NOT_A_GRID;
    // A full grid may belong to the puzzle before it.
    boolean alone =
        puzzle != Scan.FULL || records.answersOnly || !(answers || mayBeRegions(givens));
    if (puzzle == Scan.NOT_A_GRID || !alone) {
      return false;
    }
    int end = start + CELLS;
    boolean solved = puzzle == Scan.HAS_EMPTY_CELLS && hasSolution(bytes, end, limit);
    end += solved ? 1 + CELLS : 0;
    int next = nextLine(bytes, end, limit);
    if (next < 0 || (needsSolution && !solved)) {
      return false;
    }
    Grid answer = solved && answers ? Grid.of(solution) : null;
    records.add(
        new RawRecord.Digits(
            records.at(lines.number()), Grid.of(givens), answer, records.stated()));
    lines.passLine(next);
    return true;
  }

  private boolean hasSolution(byte[] bytes, int at, int limit) {
    return takesSolution
        && at + 1 + CELLS < limit
        && bytes[at] != '#'
        && separators.indexOf(bytes[at]) >= 0
        && scan(at + 1, solutionWords) == Scan.FULL
        && !mayBeRegions(solution);
  }

  /** The first cell's region goes on to the right or downwards. */
  private static boolean mayBeRegions(byte[] digits) {
    return digits[0] == digits[1] || digits[0] == digits[9];
  }

  /** Returns where the next line starts, or -1 if more than a few numbers come before it. */
  private int nextLine(byte[] bytes, int from, int limit) {
    int at = from;
    int left = separators.indexOf(bytes[at]) < 0 ? -1 : MOST_REMARK_DIGITS;
    while (left >= 0 && at < limit - 1 && REMARK.indexOf(bytes[at]) >= 0) {
      left -= Characters.isPlainCell(bytes[at]) ? 1 : 0;
      at += left >= 0 ? 1 : 0;
    }
    if (at < limit && bytes[at] == '\n') {
      return at + 1;
    }
    return at + 1 < limit && bytes[at] == '\r' ? at + (bytes[at + 1] == '\n' ? 2 : 1) : -1;
  }

  /** Turns 81 characters into digits. The last word overlaps the one before it. */
  private Scan scan(int start, ByteBuffer digits) {
    long stray = 0;
    long empty = 0;
    long all = 0;
    for (int i = 0; i < CELLS; i += Long.BYTES) {
      int at = Math.min(i, CELLS - Long.BYTES);
      // Each digit becomes 0x00 to 0x09, and a dot 0x1E: of these only the dot has bit 4.
      long word = text.getLong(start + at) ^ ('0' * EACH_BYTE);
      long dots = ((word >>> 4) & EACH_BYTE) * 0xFF;
      long values = word & ~dots;
      long notDot = (word ^ (('.' ^ '0') * EACH_BYTE)) & dots;
      long aboveNine = (values | (values + (0x80 - 10) * EACH_BYTE)) & HIGH_BITS;
      stray |= notDot | aboveNine;
      empty |= (values - EACH_BYTE) & HIGH_BITS;
      all |= values;
      digits.putLong(at, values);
    }
    // Nothing but zeros and ones may be a mask.
    return stray != 0 || (all & ~EACH_BYTE) == 0
        ? Scan.NOT_A_GRID
        : empty != 0 ? Scan.HAS_EMPTY_CELLS : Scan.FULL;
  }
}
