package sudokulab.io.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Origin;
import sudokulab.io.read.photo.PictureReader;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RawRecord;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RecordReader;
import sudokulab.io.read.role.Roles;
import sudokulab.io.read.sheet.WorkbookReader;
import sudokulab.io.read.source.BinaryFiles;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.source.PictureSignature;
import sudokulab.io.read.source.Source;
import sudokulab.io.read.source.TextDecoding;

/** Reads one input to its end. A failure that leaves the rest unreadable is its last record. */
final class InputReader {
  private static final int BUFFER = 1 << 16;
  private static final int LONGEST_REPLY = 1 << 22;
  private static final int MOST_SAMPLED = 1000;
  private static final int MOST_WEIGHT_SAMPLED = 200_000;

  private final Source source;
  private final Deque<RawRecord> sampled = new ArrayDeque<>();
  private final ReadOptions options;
  private final RecordQueue records;
  private @Nullable InputStream stream;
  private @Nullable LineBuffer lines;
  private @Nullable RecordReader reader;
  private volatile boolean ended;
  private long handedOut;
  private boolean keepsText;
  private String wholeText = "";

  InputReader(
      Source source, ReadOptions options, boolean answersOnly, BiConsumer<Origin, String> notes) {
    this.source = source;
    this.options = options;
    this.records = new RecordQueue(source.name(), options, answersOnly, notes);
  }

  /**
   * Shows the roles the first records, so that they know the input's fields before any is marked.
   * Records with no names have nothing to tell, and are not held back.
   */
  void sample(Consumer<RawRecord> reading, Roles roles) {
    long held = 0;
    while (sampled.size() < MOST_SAMPLED && held < MOST_WEIGHT_SAMPLED) {
      RawRecord record = read();
      if (record == null) {
        break;
      }
      sampled.add(record);
      if (record instanceof RawRecord.Written written && written.grids().isEmpty()) {
        reading.accept(record);
        held += roles.knowsAll(written.fields()) ? MOST_WEIGHT_SAMPLED : written.fields().weight();
      } else if (!(record instanceof RawRecord.Damaged)) {
        break;
      }
    }
    records.needFields(!roles.endSample(source.name(), note -> records.note(1, note)));
  }

  /** Asks, before any record is read, that the text be kept. */
  void keepText() {
    keepsText = true;
  }

  /** Returns the text that was kept, or "" if it is too long to be one reply. */
  String text() {
    byte[] bytes = wholeText.getBytes(StandardCharsets.ISO_8859_1);
    return bytes.length < LONGEST_REPLY ? new String(bytes, StandardCharsets.UTF_8) : "";
  }

  @Nullable RawRecord next() {
    handedOut++;
    return sampled.isEmpty() ? read() : sampled.poll();
  }

  private @Nullable RawRecord read() {
    RawRecord record = records.poll();
    while (record == null && !ended) {
      advance();
      record = records.poll();
    }
    return record;
  }

  private void advance() {
    try {
      if (reader == null) {
        reader = open();
      }
      if (!reader.advance()) {
        if (records.count() == 0) {
          String what = records.answersOnly() ? "no answer" : "no puzzle";
          records.reject(
              new Flaw(
                  1,
                  what + " found; expected a line of cells, a grid of rows, a table, JSON or XML"));
        }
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
    if (PictureSignature.matches(start)) {
      return PictureReader.of(bytes, records);
    }
    if (start.startsWith("PK\003\004")) {
      return new WorkbookReader(bytes, records, sheet -> new LineRouter(sheet, records, options));
    }
    String advice = BinaryFiles.advice(start);
    int size = source.length() < 0 ? BUFFER : (int) Math.min(BUFFER, 4 * source.length() + 64);
    lines = new LineBuffer(TextDecoding.narrowed(bytes), size);
    if (!advice.isEmpty() || lines.looksBinary()) {
      throw new IOException(advice.isEmpty() ? "this is a binary file, expected text" : advice);
    }
    wholeText = keepsText ? lines.ahead(LONGEST_REPLY) : "";
    return new LineRouter(lines, records, options);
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
