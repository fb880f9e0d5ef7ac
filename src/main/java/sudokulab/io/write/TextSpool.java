package sudokulab.io.write;

import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/** Keeps a text that may grow too long for memory. A long one goes on in a temporary file. */
public final class TextSpool {
  private static final int MOST_IN_MEMORY = 1 << 20;

  private final StringBuilder latest = new StringBuilder();
  private @Nullable File file;
  private @Nullable IOException failure;

  private static final class Lazy {
    static final Cleaner CLEANER = Cleaner.create();
  }

  /** Adds to the text. A failure is kept for {@link #text}, since nobody may ever ask for it. */
  public synchronized void append(String text) {
    latest.append(text);
    if (latest.length() > MOST_IN_MEMORY) {
      try (OutputStream out = new FileOutputStream(file(), true)) {
        out.write(latest.toString().getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        failure = e;
      }
      latest.setLength(0);
    }
  }

  /** Returns the whole text, or throws {@link UncheckedIOException}. */
  public synchronized String text() {
    try {
      if (failure != null) {
        throw failure;
      }
      return (file == null ? "" : Files.readString(file.toPath())) + latest;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot use a temporary file: " + e.getMessage(), e);
    }
  }

  private File file() throws IOException {
    if (file == null) {
      File made = Files.createTempFile("sudoku-", ".txt").toFile();
      made.deleteOnExit();
      Lazy.CLEANER.register(this, made::delete);
      file = made;
    }
    return file;
  }
}
