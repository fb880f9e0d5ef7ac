package sudokulab.backend.worker;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicInteger;
import sudokulab.io.Printable;

/** Passes on to standard error the first lines that a backend's workers print. */
final class PrintedLines {
  private static final int MOST_LINES = 100;
  private static final int LONGEST_LINE = 1000;

  private final String name;
  private final AtomicInteger lines = new AtomicInteger();

  PrintedLines(String name) {
    this.name = name;
  }

  /** Reads a worker's output to its end, on a thread of its own. */
  void follow(InputStream output) {
    Thread reader = new Thread(() -> read(output), "worker-output");
    reader.setDaemon(true);
    reader.start();
  }

  private void read(InputStream output) {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    try (output) {
      for (int next = output.read(); next >= 0 && lines.get() <= MOST_LINES; next = output.read()) {
        line.write(next);
        if (next == '\n' || line.size() == LONGEST_LINE) {
          show(line);
        }
      }
      if (line.size() > 0) {
        show(line);
      }
      output.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The worker has ended.
    }
  }

  private void show(ByteArrayOutputStream line) {
    String text = line.toString(StandardCharsets.UTF_8).stripTrailing().replace('\t', ' ');
    line.reset();
    int number = lines.incrementAndGet();
    if (number <= MOST_LINES + 1) {
      System.err.println(
          Printable.of(
              name + ": " + (number <= MOST_LINES ? text : "(further output is not shown)")));
    }
  }
}
