package sudokulab.backend.external;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A program with all its children and a temporary folder, none of which outlives {@link #close}.
 *
 * <p>A child whose parent has died is nobody's descendant, so the program gets a process group of
 * its own, where {@code setsid} exists. A small shell, the cleaner, kills that group and removes
 * the folder when its standard input closes. The system closes that pipe however this JVM ends, so
 * Ctrl-C and {@code kill -9} need no code of their own.
 */
final class ProcessGroup implements AutoCloseable {
  private static final String CLEANER =
      """
      trap '' HUP INT QUIT TERM
      read -r group && { read -r _; kill -s KILL -- "-$group"; }
      rm -rf -- "$1"
      """;

  private static final boolean HAS_SETSID =
      Pattern.compile(File.pathSeparator)
          .splitAsStream(Objects.requireNonNullElse(System.getenv("PATH"), ""))
          .anyMatch(folder -> new File(folder, "setsid").canExecute());

  private final Path folder;
  private final Process cleaner;
  private @Nullable Process leader;

  ProcessGroup() throws IOException {
    folder = Files.createTempDirectory("sudoku-external-").toAbsolutePath();
    try {
      cleaner =
          shell(CLEANER, folder.toString())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
    } catch (IOException e) {
      Files.delete(folder);
      throw e;
    }
  }

  /** Prepares a script to run in a process group of its own. */
  static ProcessBuilder shell(String script, String... arguments) {
    List<String> words = new ArrayList<>(HAS_SETSID ? List.of("setsid") : List.of());
    words.addAll(List.of("sh", "-c", script, "sh"));
    words.addAll(List.of(arguments));
    return new ProcessBuilder(words);
  }

  Path folder() {
    return folder;
  }

  /** Starts the group's one program, which {@link #shell} prepared. */
  Process start(ProcessBuilder program) throws IOException {
    Process started = program.start();
    leader = started;
    cleaner.getOutputStream().write((started.pid() + "\n").getBytes(StandardCharsets.US_ASCII));
    cleaner.getOutputStream().flush();
    return started;
  }

  @Override
  public void close() throws IOException {
    if (leader != null && leader.isAlive()) {
      // This reaches children that left the group. Process.destroy would also close the streams.
      List<ProcessHandle> descendants = leader.descendants().toList();
      leader.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    cleaner.getOutputStream().close();
    cleaner.onExit().completeOnTimeout(cleaner, 2, TimeUnit.SECONDS).join();
  }
}
