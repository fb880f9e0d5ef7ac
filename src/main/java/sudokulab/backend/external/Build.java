package sudokulab.backend.external;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import sudokulab.io.Figures;

/** Runs the command that compiles a submission. */
public final class Build {
  private static final Duration LONGEST = Duration.ofMinutes(2);
  private static final int OUTPUT_BYTES = 4096;

  private Build() {}

  /** Returns how the build failed, or nothing if it succeeded or the command has none. */
  public static Optional<String> run(ShellCommand command) throws InterruptedException {
    String script = command.build();
    if (script == null) {
      return Optional.empty();
    }
    String cause;
    Capture output;
    try (ProcessGroup group = new ProcessGroup()) {
      Process build =
          group.start(group.prepare(script, List.of(), command.folder()).redirectErrorStream(true));
      output = Capture.tail(build.getInputStream(), OUTPUT_BYTES);
      if (!build.waitFor(LONGEST.toSeconds(), TimeUnit.SECONDS)) {
        cause = "was stopped after " + Figures.seconds(LONGEST) + " s";
      } else if (build.exitValue() != 0) {
        cause = "failed with code " + build.exitValue();
      } else {
        return Optional.empty();
      }
    } catch (IOException e) {
      return Optional.of("its build could not be started: " + e);
    }
    String end = Transcript.end(output.text());
    return Optional.of("its build " + cause + (end.isEmpty() ? "" : ":\n  " + end));
  }
}
