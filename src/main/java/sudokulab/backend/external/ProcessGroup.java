package sudokulab.backend.external;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A program with all its children and a temporary folder, none of which outlives {@link #close}.
 *
 * <p>A small shell, the cleaner, kills them and removes the folder when its standard input closes.
 * The system closes that pipe however this JVM ends, so Ctrl-C and {@code kill -9} need no code of
 * their own.
 *
 * <p>A child whose parent has died is nobody's descendant, and it may leave the program's process
 * group too. So the program is marked with a random number, in two places that children inherit and
 * that Linux shows under {@code /proc}: a variable, and the limit on resident memory, which Linux
 * does not enforce and which survives a cleared environment.
 */
public final class ProcessGroup implements AutoCloseable {
  private static final String MARK_VARIABLE = "SUDOKU_RUN";

  /** It searches again after each kill, since a marked process may have had a child meanwhile. */
  private static final String CLEANER =
      """
      trap '' HUP INT QUIT TERM
      read -r group && { read -r _; kill -s KILL -- "-$group"; }
      for _ in 1 2 3 4 5 6 7 8 9; do
        marked=$(grep -lswF -e "${2:?}" /proc/[0-9]*/limits /proc/[0-9]*/environ)
        [ -n "$marked" ] || break
        for file in $marked; do file=${file%/*}; kill -s KILL "${file##*/}"; done
      done
      rm -rf -- "$1"
      """;

  private static final boolean HAS_SETSID =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
          .anyMatch(folder -> new File(folder, "setsid").canExecute());

  private static final boolean HAS_PROC = new File("/proc/self/limits").exists();

  /** The shell sets the limit in kilobytes, and Linux shows it in bytes. */
  private final long kilobytes = ThreadLocalRandom.current().nextLong(1L << 50, 1L << 52);

  private final String mark = Long.toString(kilobytes * 1024);
  private final Path folder;
  private final Process cleaner;
  private @Nullable Process leader;

  public ProcessGroup() throws IOException {
    folder = newFolder();
    try {
      cleaner =
          shell(CLEANER, List.of(folder.toString(), mark))
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      Files.delete(folder);
      throw e;
    }
  }

  /** Its name is short, because C programs often read a file's name into a short array. */
  private static Path newFolder() throws IOException {
    Path parent = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    while (true) {
      Path folder =
          parent.resolve("s" + Integer.toString(ThreadLocalRandom.current().nextInt(1 << 25), 32));
      try {
        return Files.createDirectory(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } catch (FileAlreadyExistsException e) {
        // The next name is another.
      } catch (UnsupportedOperationException e) {
        throw new IOException("other programs can be run only on Linux, macOS or WSL", e);
      }
    }
  }

  private static ProcessBuilder shell(String script, List<String> arguments) {
    List<String> words = new ArrayList<>(HAS_SETSID ? List.of("setsid") : List.of());
    words.addAll(List.of("sh", "-c", script, "sh"));
    words.addAll(arguments);
    return new ProcessBuilder(words);
  }

  public Path folder() {
    return folder;
  }

  /** Prepares the group's one program, to run in this place or else in the current folder. */
  ProcessBuilder prepare(String script, List<String> arguments, @Nullable Path place)
      throws IOException {
    String marking = HAS_PROC ? "ulimit -S -m " + kilobytes + " 2>/dev/null; " : "";
    ProcessBuilder program = shell(marking + script, arguments);
    program.environment().put(MARK_VARIABLE, mark);
    if (place == null || place.toFile().isDirectory()) {
      return program.directory(place == null ? null : place.toFile());
    }
    // In an ASCII locale, a File cannot spell every name. A link can.
    Path link = Files.createSymbolicLink(folder.resolve("place"), place.toAbsolutePath());
    return program.directory(link.toFile());
  }

  /** Starts what {@link #prepare} returned. */
  Process start(ProcessBuilder program) throws IOException {
    Process started = program.start();
    leader = started;
    cleaner.getOutputStream().write((started.pid() + "\n").getBytes(StandardCharsets.US_ASCII));
    cleaner.getOutputStream().flush();
    started.getOutputStream().close();
    return started;
  }

  private List<ProcessHandle> processes() {
    return leader == null || !leader.isAlive()
        ? List.of()
        : Stream.concat(Stream.of(leader.toHandle()), leader.descendants()).toList();
  }

  /** Returns the milliseconds of processor time by process, for those of which the system tells. */
  Map<Long, Long> processorTimes() {
    Map<Long, Long> times = new HashMap<>();
    processes()
        .forEach(
            each ->
                each.info()
                    .totalCpuDuration()
                    .ifPresent(time -> times.put(each.pid(), time.toMillis())));
    return times;
  }

  /**
   * Returns whether the same processes are there, and none has worked for more than a clock tick.
   */
  boolean isIdleSince(Map<Long, Long> before) {
    Map<Long, Long> now = processorTimes();
    return !now.isEmpty()
        && now.keySet().equals(before.keySet())
        && now.entrySet().stream()
            .allMatch(each -> each.getValue() - before.getOrDefault(each.getKey(), 0L) <= 10);
  }

  @Override
  public void close() throws IOException {
    List<ProcessHandle> known = processes();
    // The cleaner kills the whole group at once, so no child lives to complain of a broken pipe.
    cleaner.getOutputStream().close();
    cleaner.onExit().completeOnTimeout(cleaner, 2, TimeUnit.SECONDS).join();
    // This needs neither setsid nor /proc. Process.destroy would also close the streams.
    known.forEach(ProcessHandle::destroyForcibly);
  }
}
