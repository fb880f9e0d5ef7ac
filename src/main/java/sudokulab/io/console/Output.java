package sudokulab.io.console;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where results go: standard output or a file. A failure to write is an {@link OutputException}.
 *
 * <p>A file is replaced only by {@link #complete}. Closing without that, as after Ctrl-C, leaves
 * the file as it was and keeps what was written as FILE.partial.
 */
public final class Output extends OutputStream {
  private final Terminal terminal;
  private final @Nullable Path path;
  private final @Nullable Draft draft;
  private final OutputStream raw;
  private final OutputStream buffered;
  private boolean finished;

  private Output(Terminal terminal, @Nullable Path path, @Nullable Draft draft, OutputStream raw) {
    this.terminal = terminal;
    this.path = path;
    this.draft = draft;
    this.raw = raw;
    this.buffered = new BufferedOutputStream(raw);
  }

  /** Opens standard output. */
  public static Output standard(Terminal terminal) {
    return new Output(terminal, null, null, terminal.out());
  }

  /** Opens a file, unless it is one of the inputs. */
  public static Output file(Terminal terminal, Path path, List<String> inputs) {
    try {
      if (Files.isDirectory(path)) {
        throw new IOException("it is a folder");
      }
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        return new Output(terminal, path, null, new FileOutputStream(path.toFile()));
      }
      refuseInput(path, inputs);
      Draft draft = Draft.beside(path);
      // Unlike a channel, this stream stays open when its thread is interrupted.
      return new Output(terminal, path, draft, new FileOutputStream(draft.file().toFile()));
    } catch (IOException e) {
      throw OutputException.of(path, e);
    }
  }

  /** Throws if a file that is about to be replaced is one of the inputs. */
  public static void refuseInput(Path path, List<String> inputs) throws IOException {
    for (String input : inputs) {
      File file = new File(input.equals("-") ? "/dev/stdin" : input);
      if (Files.exists(path) && file.exists() && Files.isSameFile(path, file.toPath())) {
        throw new FileSystemException(
            path.toString(), null, "it is also an input; choose another name");
      }
    }
  }

  /** Returns whether a person is looking at this output. */
  public boolean isTerminal() {
    return path == null && terminal.outIsTerminal();
  }

  /** Returns whether standard error goes to the same terminal, pipe or file. */
  public boolean isAmongNotes() {
    try {
      return path == null
          && raw instanceof FileOutputStream
          && Files.isSameFile(Path.of("/dev/stdout"), Path.of("/dev/stderr"));
    } catch (IOException e) {
      return isTerminal() && terminal.errIsTerminal();
    }
  }

  /** Returns whether this output may be coloured. */
  public boolean colour() {
    return isTerminal() && terminal.colourAllowed();
  }

  /** Writes text as UTF-8. */
  public void print(CharSequence text) {
    byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
    write(bytes, 0, bytes.length);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      buffered.write(bytes, offset, length);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void flush() {
    try {
      buffered.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Declares the output complete, which puts a file in its place. */
  public void complete() {
    finish(true);
  }

  @Override
  public void close() {
    finish(false);
  }

  private void finish(boolean complete) {
    if (finished) {
      return;
    }
    finished = true;
    flush();
    try {
      if (path != null) {
        raw.close();
      }
      if (draft != null && complete) {
        draft.replaceTarget();
      } else if (draft != null && Files.size(draft.file()) > 0) {
        terminal.note("the output is incomplete, and was kept as " + draft.keepAsPartial());
      } else if (draft != null) {
        Files.delete(draft.file());
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private OutputException failure(IOException cause) {
    return isPipe()
        ? new OutputException("the pipe was closed", true)
        : OutputException.of(path == null ? "standard output" : path, cause);
  }

  /** The words "broken pipe" depend on the locale, but a pipe never has a position. */
  private boolean isPipe() {
    try {
      return draft == null
          && raw instanceof FileOutputStream file
          && file.getChannel().position() < 0;
    } catch (IOException e) {
      return true;
    }
  }
}
