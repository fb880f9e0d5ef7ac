package sudokulab.compare.journal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Trial;
import sudokulab.io.InputException;

/**
 * A journal that is open for a run. Its trials are always the first ones of its shard, in order,
 * and each reaches the operating system as it is appended. Problems are {@link InputException}s.
 */
public final class Journal implements AutoCloseable {
  private final Path path;

  /** Unlike a channel, this stays open when a thread that writes to it is interrupted. */
  private final RandomAccessFile file;

  private @Nullable Machine machine;

  private Journal(Path path, RandomAccessFile file) {
    this.path = path;
    this.file = file;
  }

  /** Opens a journal, creating it if need be. */
  public static Journal open(Path path) {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new InputException("cannot use the journal " + path + ": it is not a plain file");
    }
    try {
      return new Journal(path, new RandomAccessFile(path.toFile(), "rw"));
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /**
   * Passes on the trials that the journal already holds, and takes as many off the tasks. A file
   * that belongs to another run is refused and left as it is.
   */
  public void resume(ShardTasks tasks, Consumer<Trial> sink) throws InterruptedException {
    try {
      lock();
      // Closing any other handle on the file would give up the lock.
      JournalReader reader = new JournalReader(path.toString(), new FileInputStream(file.getFD()));
      reader.header().ifPresent(header -> refuseIfOther(header, tasks.header()));
      for (Trial trial = reader.next(tasks.header());
          trial != null;
          trial = reader.next(tasks.header())) {
        heedInterrupt();
        tasks.next();
        sink.accept(trial);
      }
      mendEnd(reader.torn());
      if (reader.header().isEmpty()) {
        file.write(JournalLine.bytes(tasks.header()));
      }
    } catch (IOException e) {
      heedInterrupt();
      throw failure(path, e);
    }
  }

  /** Appends the trial of the shard's next task. */
  public void append(Trial trial) {
    try {
      if (!trial.machines().get(0).equals(machine)) {
        machine = trial.machines().get(0);
        file.write(JournalLine.bytes(JournalLine.Host.of(machine)));
      }
      file.write(JournalLine.bytes(StoredTrial.of(trial)));
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  @Override
  public void close() {
    try {
      file.close();
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private void lock() {
    boolean free;
    try {
      free = file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException e) {
      free = false;
    } catch (IOException e) {
      // Some cluster file systems have no locks.
      free = true;
    }
    if (!free) {
      throw new InputException("the journal " + path + " is in use by another run");
    }
  }

  private void refuseIfOther(Header saved, Header wanted) {
    List<String> differences = new ArrayList<>(Differences.between(saved, wanted));
    if (saved.shards() == wanted.shards() && saved.shard() != wanted.shard()) {
      differences.add("--shard " + saved.part() + ", not " + wanted.part());
    }
    if (!differences.isEmpty()) {
      throw new InputException(
          "the journal %s was made with %s; repeat its command, or name a new journal"
              .formatted(path, String.join("; ", differences)));
    }
  }

  /** Drops a torn line, and leaves the file pointer at the start of a new one. */
  private void mendEnd(boolean torn) throws IOException {
    long end = file.length();
    if (torn) {
      do {
        end--;
      } while (!startsLine(end));
      file.setLength(end);
    }
    boolean open = !startsLine(end);
    file.seek(end);
    if (open) {
      file.write('\n');
    }
  }

  private boolean startsLine(long position) throws IOException {
    if (position == 0) {
      return true;
    }
    file.seek(position - 1);
    return file.read() == '\n';
  }

  static void heedInterrupt() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  /** The JDK writes such a cause as "path (reason)". */
  static InputException failure(Object journal, IOException cause) {
    String reason = String.valueOf(cause.getMessage()).replaceFirst("(?s).* \\((.*)\\)$", "$1");
    return new InputException("cannot use the journal " + journal + ": " + reason);
  }
}
