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

  /** Returns why a hand-in could not be prepared or built, or nothing if it is ready to run. */
  public static Optional<String> run(ShellCommand command) throws InterruptedException {
    HandIn handIn = command.handIn();
    String script = handIn == null ? null : handIn.build();
    if (script == null) {
      return Optional.ofNullable(handIn).map(HandIn::problem).filter(problem -> !problem.isEmpty());
    }
    String cause;
    Capture output;
    try (ProcessGroup group = new ProcessGroup()) {
      Process build =
          group.start(command.prepare(group, script, List.of()).redirectErrorStream(true));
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
