package sudokulab.io.read.photo;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.ServiceLoader;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RecordReader;
import sudokulab.io.read.raw.StatedRules;
import sudokulab.io.read.raw.Value;
import sudokulab.io.write.Drawing;

/** Makes a record of each grid in a picture, numbered as if it were a line, and shows the grid. */
public final class PictureReader implements RecordReader {
  /** How the note of a record begins whose reading is in doubt. */
  public static final String DOUBT = "check against the picture: ";

  private static final int MOST_MEGABYTES = 200;

  private final InputStream in;
  private final RecordQueue records;

  private PictureReader(InputStream in, RecordQueue records) {
    this.in = in;
    this.records = records;
  }

  /** Returns the interface, as a constructor would make the caller's verifier load this class. */
  public static RecordReader of(InputStream in, RecordQueue records) {
    return new PictureReader(in, records);
  }

  /**
   * Returns the grids of a JPEG, PNG or WebP in reading order: at least one.
   *
   * @param rules those of size 9 that a reading is held to
   * @throws IOException with a message for the user, if there is no grid to read
   */
  public static List<Reading> read(byte[] file, Rules rules) throws IOException {
    SolutionCounter counter =
        ServiceLoader.load(SolutionCounter.class, PictureReader.class.getClassLoader())
            .iterator()
            .next();
    return GridSearch.read(
        PictureDecoder.decode(file), grid -> counter.count(new Puzzle(rules, grid)));
  }

  @Override
  public boolean advance() throws IOException {
    byte[] file = in.readNBytes(MOST_MEGABYTES * 1_000_000);
    if (in.read() >= 0) {
      throw new IOException("the picture is over " + MOST_MEGABYTES + " MB; scale it down");
    }
    long line = 0;
    for (Reading reading : read(file, rules())) {
      add(reading, ++line);
    }
    return false;
  }

  private Rules rules() throws IOException {
    try {
      return StatedRules.NOTHING
          .within(records.stated(), 9, records.hints())
          .rules(9, records.hints());
    } catch (IllegalArgumentException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void add(Reading reading, long line) {
    Grid grid = records.answersOnly() ? reading.seen() : reading.givens();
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
        new RawRecord.Written(records.at(line), Value.NO_FIELDS, grids, records.stated(), note));
  }

  private static Cells cells(Grid grid, long line) {
    return Cells.on(line, List.of(grid.toString().split("")));
  }
}
