package sudokulab.io.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads one input to its end. A failure that leaves the rest unreadable is its last record. */
final class InputReader<T> {
  private static final int BUFFER = 1 << 16;

  private final Source source;
  private final RecordQueue<T> records;
  private @Nullable InputStream stream;
  private @Nullable LineBuffer lines;
  private @Nullable TextReader text;
  private volatile boolean ended;
  private long handedOut;

  InputReader(Source source, RecordQueue<T> records) {
    this.source = source;
    this.records = records;
  }

  @Nullable T next() {
    T record = records.poll();
    while (record == null && !ended) {
      advance();
      record = records.poll();
    }
    handedOut += record == null ? 0 : 1;
    return record;
  }

  private void advance() {
    try {
      if (text == null) {
        text = open();
      }
      if (!text.advance()) {
        if (records.count() == 0) {
          String what = records.answersOnly() ? "answer" : "puzzle";
          fail(
              "no "
                  + what
                  + " found; expected a line of cells, a grid of rows, a table, JSON or XML");
        }
        close();
      }
    } catch (Flaw flaw) {
      records.reject(flaw);
    } catch (EOFException e) {
      fail("the compressed file is cut short");
    } catch (IOException e) {
      fail(e.getMessage() + (records.count() > 0 ? "; the rest of the file was not read" : ""));
    }
  }

  private TextReader open() throws IOException {
    stream = source.open();
    stream = TextDecoding.narrowed(stream);
    int size = source.length() < 0 ? BUFFER : (int) Math.min(BUFFER, 4 * source.length() + 64);
    lines = new LineBuffer(stream, size);
    if (lines.looksBinary() || (lines.firstByte() == '%' && lines.ahead(5).equals("%PDF-"))) {
      boolean zip = lines.ahead(2).equals("PK");
      throw new IOException(
          "this is a binary file, expected text"
              + (zip ? "; unpack the zip file, or save the sheet as CSV" : ""));
    }
    return new TextReader(lines, records);
  }

  private void fail(String problem) {
    if (text != null) {
      text.endSection();
    }
    long line = lines == null || problem.startsWith("no ") ? 1 : lines.number();
    records.reject(new Flaw(line, problem));
    close();
  }

  /** Returns roughly how many bytes were taken from the source but not yet handed out. */
  long bytesWaiting() {
    LineBuffer current = lines;
    long unparsed = current == null || ended ? 0 : current.limit() - current.position();
    long parsed = Math.max(0, source.consumed() - unparsed);
    double share = (double) handedOut / (double) Math.max(1, records.count());
    return source.consumed() - Math.round(share * (double) parsed);
  }

  void close() {
    ended = true;
    try {
      if (stream != null) {
        stream.close();
      }
    } catch (IOException e) {
      // Nothing is lost when a file that was only read fails to close.
    }
  }
}
