package sudokulab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** A real process, for what only one can show: signals, pipes, heap limits and JVM options. */
public final class Launcher {
  /** The launcher of this checkout. */
  public static final Path SUDOKU = Path.of("sudoku").toAbsolutePath();

  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final ProcessBuilder builder;

  private Launcher(Stream<?> command) {
    // A process that starts with SIGINT ignored, as under CI, would never see Ctrl-C.
    List<String> words = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.forEach(word -> words.add(word.toString()));
    builder = new ProcessBuilder(words);
  }

  /** Prepares {@code ./sudoku} with these arguments. */
  public static Launcher sudoku(Object... args) {
    return new Launcher(Stream.concat(Stream.of(SUDOKU), Stream.of(args)));
  }

  /** Prepares a bash script that stops at its first failure, with {@code sudoku} on the PATH. */
  public static Launcher bash(String script) {
    return new Launcher(Stream.of("bash", "-e", "-o", "pipefail", "-c", script))
        .env("PATH", SUDOKU.getParent() + ":" + System.getenv("PATH"));
  }

  /** Sets a variable of the environment. */
  public Launcher env(String name, Object value) {
    builder.environment().put(name, value.toString());
    return this;
  }

  /** Sets the JVM's options. */
  public Launcher jvm(String options) {
    return env("SUDOKU_JAVA_OPTS", options);
  }

  /** Sets the working folder. */
  public Launcher in(Path folder) {
    builder.directory(folder.toFile());
    return this;
  }

  /** Runs to the end, with nothing on standard input. */
  public Run run() {
    try (Started started = start()) {
      return started.finish();
    }
  }

  /** Starts the process, with nothing on standard input. */
  public Started start() {
    try {
      Path out = Files.createTempFile("sudoku", ".out");
      Path err = Files.createTempFile("sudoku", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      process.getOutputStream().close();
      return new Started(process, out, err);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A process that has been started. Closing it kills what is left of it. */
  public record Started(Process process, Path outFile, Path errFile) implements AutoCloseable {
    /** Returns its standard output so far. */
    public String out() {
      return read(outFile);
    }

    /** Waits until a condition holds, and fails if the process ends first. */
    public Started await(Callable<Boolean> condition) {
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      try {
        for (boolean alive = true; !condition.call(); alive = process.isAlive()) {
          if (!alive || System.nanoTime() > deadline) {
            throw new AssertionError("waited in vain; standard error has: " + read(errFile));
          }
          Thread.sleep(10);
        }
      } catch (Exception e) {
        throw new AssertionError(e);
      }
      return this;
    }

    /** Sends a signal such as {@code INT}, and waits for the end. */
    public Run signal(String name) {
      bash("kill -" + name + " " + process.pid()).run();
      return finish();
    }

    /** Waits for the end. */
    public Run finish() {
      await(() -> !process.isAlive());
      return new Run(process.exitValue(), out(), read(errFile));
    }

    @Override
    public void close() {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      outFile.toFile().delete();
      errFile.toFile().delete();
    }

    private static String read(Path file) {
      try {
        return Files.readString(file);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
