package sudokulab.backend.external;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads one stream of a program on a thread of its own, in bounded memory. */
final class Capture {
  private static final long LONGEST_WAIT_MILLIS = 1000;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final int mostBytes;
  private final int mostLines;
  private final @Nullable Runnable onFlood;
  private final Thread reader;
  private volatile int lines;
  private volatile long lastLineAt = System.nanoTime();
  private volatile boolean flooded;

  private Capture(InputStream stream, int mostBytes, int mostLines, @Nullable Runnable onFlood) {
    this.mostBytes = mostBytes;
    this.mostLines = mostLines;
    this.onFlood = onFlood;
    this.reader = new Thread(() -> read(stream), "external-output");
    reader.setDaemon(true);
    reader.start();
  }

  /** Keeps all of a stream, and stops reading once it passes either bound. */
  static Capture whole(InputStream stream, int mostBytes, int mostLines, Runnable onFlood) {
    return new Capture(stream, mostBytes, mostLines, onFlood);
  }

  /** Reads all of a stream, and keeps at least its last {@code bytes}. */
  static Capture tail(InputStream stream, int bytes) {
    return new Capture(stream, bytes, Integer.MAX_VALUE, null);
  }

  private void read(InputStream stream) {
    byte[] block = new byte[8192];
    try {
      for (int length = stream.read(block); length >= 0; length = stream.read(block)) {
        kept.write(block, 0, length);
        if (onFlood == null) {
          dropOldest();
        } else if (countLines(block, length) > mostLines || kept.size() > mostBytes) {
          flooded = true;
          onFlood.run();
          // The pipe is closed when the program has ended. Closed now, it would make the program
          // complain of a broken pipe, and that would pass for the cause.
          return;
        }
      }
      stream.close();
    } catch (IOException e) {
      // The pipe was closed under the reader, which ends the stream as well as any other way.
    }
  }

  private void dropOldest() {
    if (kept.size() > 2 * mostBytes) {
      byte[] all = kept.toByteArray();
      kept.reset();
      kept.write(all, all.length - mostBytes, mostBytes);
    }
  }

  private int countLines(byte[] block, int length) {
    int total = lines;
    for (int i = 0; i < length; i++) {
      total += block[i] == '\n' ? 1 : 0;
    }
    if (total > lines) {
      lastLineAt = System.nanoTime();
      lines = total;
    }
    return total;
  }

  /** Returns the number of finished lines so far. */
  int lines() {
    return lines;
  }

  /** Returns when the last line was finished, or else when reading began. */
  long lastLineAt() {
    return lastLineAt;
  }

  boolean flooded() {
    return flooded;
  }

  /** Returns the text. The wait is bounded because an escaped child may hold the pipe open. */
  String text() throws InterruptedException {
    reader.join(LONGEST_WAIT_MILLIS);
    return soFar();
  }

  /** Returns the text that has arrived. */
  String soFar() {
    return kept.toString(StandardCharsets.UTF_8);
  }
}
