package sudokulab.compare.journal;

import com.fasterxml.jackson.databind.MappingIterator;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Shard;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Tasks;
import sudokulab.io.InputException;
import sudokulab.io.Json;

/**
 * The tasks of one shard, read to the end before any is run, because a journal opens with a digest
 * of all puzzles. They wait in a temporary file, since standard input cannot be read twice.
 */
public final class ShardTasks implements Tasks, AutoCloseable {
  private final Header header;
  private final InputStream spool;
  private final MappingIterator<StoredTask> stored;

  private ShardTasks(Header header, InputStream spool) throws IOException {
    this.header = header;
    this.spool = spool;
    this.stored = Json.mapper().readerFor(StoredTask.class).readValues(spool);
  }

  /** Reads all tasks, and then asks how many records were unreadable. */
  public static ShardTasks of(Setup setup, Shard shard, Tasks all, Supplier<Long> unreadable)
      throws InterruptedException {
    try {
      File file = Files.createTempFile("sudoku-", ".tasks").toFile();
      try (OutputStream out = new BufferedOutputStream(new FileOutputStream(file))) {
        InputStream in = new BufferedInputStream(new FileInputStream(file));
        // Once it has no name, not even kill -9 can leave it behind. Windows refuses that.
        if (!file.delete()) {
          file.deleteOnExit();
        }
        List<Header.Source> files = new ArrayList<>();
        int format = Header.formatFor(setup, spool(all, shard, out, files));
        out.flush();
        return new ShardTasks(Header.of(format, setup, shard, files, unreadable.get()), in);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Adds each input to the files, and returns whether any puzzle has constraints. */
  private static boolean spool(Tasks all, Shard shard, OutputStream out, List<Header.Source> files)
      throws IOException, InterruptedException {
    boolean constraints = false;
    MessageDigest digest = sha256();
    Task task = all.next();
    while (task != null) {
      String name = task.origin().source();
      long puzzles = 0;
      for (; task != null && task.origin().source().equals(name); task = all.next()) {
        Journal.heedInterrupt();
        StoredTask stored = StoredTask.of(task);
        digest.update((stored.puzzle() + "\n").getBytes(StandardCharsets.UTF_8));
        puzzles++;
        constraints |= !task.puzzle().rules().constraints().isEmpty();
        if (shard.holds(task.index())) {
          out.write(JournalLine.bytes(stored));
        }
      }
      files.add(new Header.Source(name, puzzles, HexFormat.of().formatHex(digest.digest())));
    }
    Journal.heedInterrupt();
    return constraints;
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  Header header() {
    return header;
  }

  /** Returns whether no shard has a puzzle. */
  public boolean isEmpty() {
    return header.files().isEmpty();
  }

  @Override
  public @Nullable Task next() {
    return stored.hasNext() ? stored.next().task(header) : null;
  }

  @Override
  public long expected() {
    return header.part().share(header.puzzles());
  }

  @Override
  public void close() {
    try {
      spool.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static InputException failure(IOException cause) {
    String folder = System.getProperty("java.io.tmpdir");
    return new InputException("cannot keep the puzzles in " + folder + ": " + cause.getMessage());
  }
}
