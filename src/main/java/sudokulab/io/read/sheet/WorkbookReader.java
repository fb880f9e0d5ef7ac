package sudokulab.io.read.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Printable;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RecordReader;
import sudokulab.io.read.source.LineBuffer;

/** Reads the sheets of a workbook in turn. A record's line is its row. */
public final class WorkbookReader implements RecordReader {
  private final Deque<Worksheet> sheets;
  private final boolean several;
  private final RecordQueue records;
  private final Function<LineBuffer, RecordReader> textReader;
  private @Nullable RecordReader current;

  /** Unpacks a workbook, and hands each sheet to a new reader of text. */
  public WorkbookReader(
      InputStream bytes, RecordQueue records, Function<LineBuffer, RecordReader> textReader)
      throws IOException {
    this.sheets = new ArrayDeque<>(Workbook.read(bytes));
    sheets.removeIf(sheet -> sheet.area() == 0);
    this.several = sheets.size() > 1;
    this.records = records;
    this.textReader = textReader;
  }

  @Override
  public boolean advance() throws IOException {
    if (current != null && current.advance()) {
      return true;
    }
    Worksheet sheet = sheets.poll();
    if (sheet != null) {
      records.enter(several ? "[" + Printable.of(sheet.name()) + "]" : "");
      current = textReader.apply(new LineBuffer(sheet.csv(), 1 << 16));
    }
    return sheet != null;
  }
}
