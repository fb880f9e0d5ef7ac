package sudokulab.io.read.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import sudokulab.io.read.record.Flaw;

/** Cuts bytes into numbered lines at LF, CRLF or CR. The last line need not have an end. */
public final class LineBuffer {
  public static final int LONGEST = 1 << 20;

  /** An endless line must not hang the run, so the search for its end gives up here. */
  private static final int LONGEST_SKIPPED = 32 * LONGEST;

  private static final int SAMPLE = 4096;

  private final InputStream in;
  private byte[] buffer;
  private int position;
  private int limit;
  private long number = 1;
  private boolean ended;
  private boolean endsWithBreak = true;
  private boolean afterReturn;

  public LineBuffer(InputStream in, int bufferSize) {
    this.in = in;
    this.buffer = new byte[bufferSize];
  }

  /** Returns the number of the line that comes next. */
  public long number() {
    return number;
  }

  /** Returns whether anything is left, waiting for it if need be. */
  public boolean hasMore() throws IOException {
    if (afterReturn && has(0) && buffer[position] == '\n') {
      position++;
    }
    afterReturn = false;
    return has(0);
  }

  /** Returns whether the bytes at hand hold more control characters than any text would. */
  public boolean looksBinary() throws IOException {
    int length = hasMore() ? Math.min(SAMPLE, limit - position) : 0;
    int controls = 0;
    for (int i = position; i < position + length; i++) {
      controls +=
          buffer[i] >= 0 && buffer[i] < ' ' && "\t\n\f\r\032\033".indexOf(buffer[i]) < 0 ? 1 : 0;
    }
    return controls > 1 && controls * 50 > length;
  }

  /** Brings the next line into the buffer, and returns its length, but at most {@code most}. */
  public int measure(int most) throws IOException {
    int length = 0;
    while (length < most && has(length) && !isBreak(buffer[position + length])) {
      length++;
    }
    return length;
  }

  /** Returns the next line without its end. Call {@link #hasMore} first. */
  public String next() throws IOException {
    long line = number;
    int length = measure(LONGEST + 1);
    if (length > LONGEST) {
      String problem = "the line is longer than the limit of " + LONGEST + " bytes";
      if (!skipLine()) {
        throw new IOException(problem);
      }
      throw new Flaw(line, problem);
    }
    String text = TextDecoding.decode(buffer, position, position + length);
    pass(length);
    return text;
  }

  /** Returns the rest of the line with LF for its end, or just a piece of it if it is long. */
  public String piece() throws IOException {
    int length = measure(SAMPLE);
    while (length < 2 * SAMPLE && has(length) && buffer[position + length] < 0) {
      length++;
    }
    String text = TextDecoding.decode(buffer, position, position + length);
    return pass(length) ? text + "\n" : text;
  }

  /** Passes over the rest of the line, and returns false if no end is in sight. */
  boolean skipLine() throws IOException {
    for (int skipped = 0; skipped < LONGEST_SKIPPED; skipped += SAMPLE) {
      if (pass(measure(SAMPLE))) {
        return true;
      }
    }
    return false;
  }

  /** Drops the rest of the input. */
  public void abandon() {
    ended = true;
    position = limit;
  }

  /** Returns the first byte of the next line that is not a space or tab. */
  public int firstByte() throws IOException {
    int at = 0;
    while (at < SAMPLE && has(at) && " \t".indexOf(buffer[position + at]) >= 0) {
      at++;
    }
    return has(at) ? buffer[position + at] : -1;
  }

  /** Returns up to {@code most} of the bytes to come, as text, and leaves them unread. */
  public String ahead(int most) throws IOException {
    int length = has(most - 1) ? most : limit - position;
    return new String(buffer, position, length, StandardCharsets.ISO_8859_1);
  }

  // The next four let PlainLines work on the buffer in place.

  public byte[] buffer() {
    return buffer;
  }

  public int position() {
    return position;
  }

  public int limit() {
    return limit;
  }

  public void passLine(int nextLineStart) {
    position = nextLineStart;
    number++;
  }

  private boolean pass(int length) throws IOException {
    position += length;
    if (!has(0) || !isBreak(buffer[position])) {
      return !has(0);
    }
    afterReturn = buffer[position] == '\r';
    passLine(position + 1);
    return true;
  }

  public static boolean isBreak(byte value) {
    return value == '\n' || value == '\r';
  }

  private boolean has(int offset) throws IOException {
    while (position + offset >= limit && !ended) {
      fill();
    }
    return position + offset < limit;
  }

  private void fill() throws IOException {
    limit -= position;
    System.arraycopy(buffer, position, buffer, 0, limit);
    position = 0;
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int count = in.read(buffer, limit, buffer.length - limit);
    ended = count < 0;
    if (count > 0) {
      limit += count;
      endsWithBreak = isBreak(buffer[limit - 1]);
    } else if (ended && !endsWithBreak) {
      buffer[limit++] = '\n';
    }
  }
}
