package sudokulab.backend.external;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One run of a command with some arguments, of which the last may be a file that we write.
 *
 * @param code the exit code, or null if the program was stopped
 * @param err the end of its standard error, in which the file has its plain name
 * @param nanos its time, start-up included
 */
public record SingleRun(@Nullable Integer code, String out, String err, long nanos) {
  private static final int MOST_BYTES = 64 << 20;
  private static final int ERROR_BYTES = 8192;

  /** A file for the program to read. */
  public record Input(String name, CharSequence text) {}

  /** Runs the command, and stops it and its children when the time is over. */
  public static SingleRun of(
      ShellCommand command, List<String> options, @Nullable Input input, Duration time)
      throws IOException, InterruptedException {
    Semaphore stop = new Semaphore(0);
    Capture out;
    Capture err;
    Integer code;
    long nanos;
    String folder;
    try (ProcessGroup group = new ProcessGroup()) {
      folder = group.folder() + File.separator;
      List<String> arguments = new ArrayList<>(options);
      if (input != null) {
        arguments.add(
            Files.writeString(group.folder().resolve(input.name()), input.text()).toString());
      }
      ProcessBuilder prepared =
          command.prepare(group, command.script(Protocol.Channel.ARGS), arguments);
      long start = System.nanoTime();
      Process process = group.start(prepared);
      out = Capture.whole(process.getInputStream(), MOST_BYTES, Integer.MAX_VALUE, stop::release);
      err = Capture.tail(process.getErrorStream(), ERROR_BYTES);
      CompletableFuture<Void> exit = process.onExit().thenRun(stop::release);
      boolean ended = stop.tryAcquire(time.toNanos(), TimeUnit.NANOSECONDS);
      nanos = System.nanoTime() - start;
      exit.cancel(false);
      code = ended && !process.isAlive() ? process.exitValue() : null;
    }
    String printed = out.text();
    if (out.flooded()) {
      throw new IOException("it printed over " + (MOST_BYTES >> 20) + " MB and was stopped");
    }
    return new SingleRun(code, printed, err.text().replace(folder, ""), nanos);
  }

  /** Returns whether the shell found no program to run. */
  public boolean notFound() {
    return code != null && ShellCommand.meansNotFound(code);
  }

  /** Returns a problem of this run, and the end of what it printed about it. */
  public String explain(String problem) {
    String said = err.isBlank() ? out : err;
    return said.isBlank()
        ? problem
        : problem + "; its output ends with:\n  " + Transcript.end(said);
  }
}
