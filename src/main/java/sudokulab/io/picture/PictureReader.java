package sudokulab.io.picture;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.ToIntFunction;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.RecordReader;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.write.Drawing;

/** Makes a record of each grid in a picture, numbered as if it were a line, and shows the grid. */
public final class PictureReader implements RecordReader {
  /** How the note of a record begins whose reading is in doubt. */
  public static final String DOUBT = "check against the picture: ";

  private static final int MOST_MEGABYTES = 200;

  private final InputStream in;
  private final RecordQueue records;
  private final ToIntFunction<Puzzle> counter;

  /** Prepares to read a picture, with a solver that counts to two to question each reading. */
  public PictureReader(InputStream in, RecordQueue records, ToIntFunction<Puzzle> counter) {
    this.counter = counter;
    this.in = in;
    this.records = records;
  }

  /**
   * Returns the grids of a JPEG, PNG or WebP in reading order: at least one.
   *
   * @param rules those of size 9 that a reading is held to
   * @throws IOException with a message for the user, if there is no grid to read
   */
  public static List<Reading> read(byte[] file, Rules rules, ToIntFunction<Puzzle> counter)
      throws IOException {
    return GridSearch.read(
        PictureDecoder.decode(file), grid -> counter.applyAsInt(new Puzzle(rules, grid)));
  }

  @Override
  public boolean advance() throws IOException {
    byte[] file = in.readNBytes(MOST_MEGABYTES * 1_000_000);
    if (in.read() >= 0) {
      throw new IOException("the picture is over " + MOST_MEGABYTES + " MB; scale it down");
    }
    long line = 0;
    for (Reading reading : read(file, rules(), counter)) {
      add(reading, ++line);
    }
    return false;
  }

  private Rules rules() throws IOException {
    try {
      return StatedRules.NOTHING
          .within(records.stated(), 9, records.options)
          .rules(9, records.options);
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void add(Reading reading, long line) {
    Grid grid = records.answersOnly ? reading.seen() : reading.givens();
    String drawing = Drawing.draw(Puzzle.classic(grid), grid, Symbols.DIGITS, List.of(), false);
    records.note(line, "read from the picture:\n" + drawing.stripTrailing());
    String note = reading.warnings().isEmpty() ? "" : DOUBT + reading.message();
    if (!note.isEmpty()) {
      records.note(line, note);
    }
    boolean finished = reading.seen().filledCount() == 81 && grid.filledCount() < 81;
    List<Cells> grids =
        finished
            ? List.of(cells(grid, line), cells(reading.seen(), line))
            : List.of(cells(grid, line));
    records.add(
        new RawRecord.Written(
            records.at(line), grids, Value.NO_FIELDS, List.of(), records.stated(), note));
  }

  private static Cells cells(Grid grid, long line) {
    return Cells.of(line, grid);
  }
}
