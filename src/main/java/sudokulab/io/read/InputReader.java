package sudokulab.io.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.RecordReader;
import sudokulab.io.read.sheet.Workbook;
import sudokulab.io.read.source.BinaryFiles;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.source.Source;
import sudokulab.io.read.source.TextDecoding;

/** Reads one input to its end. A failure that leaves the rest unreadable is its last record. */
public final class InputReader {
  private static final int BUFFER = 1 << 16;

  /** Where the records and the notes go. */
  public final RecordQueue records;

  private final Source source;
  private @Nullable InputStream stream;
  private @Nullable LineBuffer lines;
  private @Nullable RecordReader reader;
  private volatile boolean ended;
  private double shareHandedOut;
  private long handedOut;
  private int peeked;
  private String text = "";

  public InputReader(Source source, ReadOptions options, boolean answers, Consumer<String> notes) {
    this.source = source;
    this.records = new RecordQueue(source.name(), options, answers, notes);
  }

  /** Returns the whole text, or "" if it is longer than a limit. Call this before any record. */
  public String wholeText(int mostBytes) {
    peeked = mostBytes;
    advance();
    byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
    return bytes.length < mostBytes ? new String(bytes, StandardCharsets.UTF_8) : "";
  }

  /** Returns the next record, or null at the end. */
  public @Nullable RawRecord next() {
    RawRecord record = records.poll(ended);
    while (record == null && !ended) {
      advance();
      record = records.poll(ended);
    }
    shareHandedOut = Math.min(1, (double) ++handedOut / (double) records.count());
    return record;
  }

  private void advance() {
    try {
      RecordReader current = reader == null ? open() : reader;
      reader = current;
      if (!current.advance()) {
        if (records.count() == 0) {
          String problem =
              "no %s found; expected a line of cells, a grid of rows, a table, JSON or XML";
          records.reject(new Flaw(1, problem, records.answersOnly ? "answer" : "puzzle"));
        }
        records.attachRemarks();
        close();
      }
    } catch (Flaw flaw) {
      records.reject(flaw);
    } catch (IOException e) {
      String rest = records.count() > 0 ? "; the rest of the file was not read" : "";
      String problem =
          e instanceof EOFException ? "the compressed file is cut short" : e.getMessage() + rest;
      records.reject(new Flaw(lines == null ? 1 : lines.number(), problem));
      close();
    }
  }

  /** Picks the reader by the first bytes. A format that is no text takes one line here. */
  private RecordReader open() throws IOException {
    stream = source.open();
    PushbackInputStream bytes = TextDecoding.unpacked(stream);
    stream = bytes;
    String start = TextDecoding.peek(bytes);
    var pictures = records.options.pictures();
    if (BinaryFiles.isPicture(start) && pictures != null) {
      return pictures.apply(bytes, records);
    }
    if (start.startsWith("PK\003\004")) {
      return Workbook.open(bytes, records, sheet -> new LineRouter(sheet, records));
    }
    int size = source.length() < 0 ? BUFFER : (int) Math.min(BUFFER, 4 * source.length() + 64);
    lines = new LineBuffer(TextDecoding.narrowed(bytes), size);
    if (lines.looksBinary()) {
      throw new IOException("this is a binary file, expected text");
    }
    text = peeked > 0 ? lines.ahead(peeked) : "";
    return new LineRouter(lines, records);
  }

  /** Returns roughly how much of some inputs has been read, from 0 to 1, or -1 if it is unknown. */
  public static double fractionRead(List<InputReader> inputs) {
    double read = 0;
    double total = 0;
    for (InputReader input : inputs) {
      LineBuffer buffer = input.lines;
      long waiting = buffer == null ? 0 : buffer.limit() - buffer.position();
      read += (input.source.consumed() - waiting) * input.shareHandedOut;
      total += input.source.length() < 0 ? Double.NaN : input.source.length();
    }
    return Double.isNaN(total) ? -1 : Math.max(0, Math.min(1, read / Math.max(1, total)));
  }

  public void close() {
    ended = true;
    reader = null;
    lines = null;
    try {
      if (stream != null && source.isFile()) {
        stream.close();
      }
    } catch (IOException e) {
      // Nothing is lost when a file that was only read fails to close.
    }
  }
}
