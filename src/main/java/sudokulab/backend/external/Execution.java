package sudokulab.backend.external;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Transcript.Status;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Figures;
import sudokulab.solver.Limits;

/** One run of the program: hands it the puzzles, watches it, and says how it ended. */
final class Execution {
  private static final String LIMIT_VARIABLE = "SUDOKU_LIMIT";
  private static final int SPARE_BYTES = 1 << 20;
  private static final int ERROR_BYTES = 4096;

  /** How long a filter may take to exit after its last answer. */
  private static final long LINGER_NANOS = 2_000_000_000L;

  private final ShellCommand command;
  private final List<Puzzle> puzzles;
  private final Limits limits;
  private final Duration startUp;

  /** The program may take its start-up and then {@link Limits#time} for each next answer. */
  Execution(ShellCommand command, List<Puzzle> puzzles, Limits limits, Duration startUp) {
    this.command = command;
    this.puzzles = puzzles;
    this.limits = limits;
    this.startUp = startUp;
  }

  Transcript run() throws InterruptedException {
    try {
      return watch();
    } catch (IOException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return new Transcript(Status.NOT_STARTED, "could not be started: " + e, "", "", 0);
    }
  }

  private Transcript watch() throws IOException, InterruptedException {
    Semaphore stop = new Semaphore(0);
    Capture out;
    Capture err;
    long nanos;
    Integer code;
    try (ProcessGroup group = new ProcessGroup()) {
      ProcessBuilder program = prepare(group.folder());
      long start = System.nanoTime();
      Process process = group.start(program);
      process.getOutputStream().close();
      int mostLines = command.takesFile() ? Integer.MAX_VALUE : puzzles.size();
      out = Capture.whole(process.getInputStream(), mostBytes(), mostLines, stop::release);
      err = Capture.tail(process.getErrorStream(), ERROR_BYTES);
      CompletableFuture<Void> exit = process.onExit().thenRun(stop::release);
      boolean stopped = false;
      while (!stopped && nanosLeft(start, out) > 0) {
        // A last answer shortens the wait, so it is looked at again now and then.
        stopped =
            stop.tryAcquire(Math.min(nanosLeft(start, out), LINGER_NANOS), TimeUnit.NANOSECONDS);
      }
      exit.cancel(false);
      code = process.isAlive() ? null : process.exitValue();
      nanos = (code == null && hasEveryLine(out) ? out.lastLineAt() : System.nanoTime()) - start;
    }
    return conclude(code, out, err.text(), nanos);
  }

  private ProcessBuilder prepare(Path folder) throws IOException {
    Path file = folder.resolve("puzzle.txt");
    Files.writeString(file, command.takesFile() ? rows(puzzles.get(0).givens()) : lines());
    ProcessBuilder program = ProcessGroup.shell(command.script());
    program.environment().put(LIMIT_VARIABLE, Long.toString(limits.solutions()));
    program.environment().put(ShellCommand.FILE_VARIABLE, file.toString());
    return command.takesFile() ? program : program.redirectInput(file.toFile());
  }

  private String lines() {
    return puzzles.stream().map(puzzle -> puzzle.givens() + "\n").collect(Collectors.joining());
  }

  private static String rows(Grid grid) {
    String line = grid.toString();
    String row = line.contains(" ") ? "((?:\\S+ ){%d}\\S+) ?" : "(.{%d}.)";
    return line.replaceAll(String.format(Locale.ROOT, row, grid.size() - 1), "$1\n");
  }

  /** Leaves room to echo each puzzle and to space out its solution. */
  private int mostBytes() {
    return SPARE_BYTES + puzzles.stream().mapToInt(puzzle -> 8 * puzzle.givens().cellCount()).sum();
  }

  private long nanosLeft(long start, Capture out) {
    long now = System.nanoTime();
    if (hasEveryLine(out)) {
      return LINGER_NANOS - (now - out.lastLineAt());
    }
    boolean answering = !command.takesFile() && out.lines() > 0;
    long waited = answering ? now - out.lastLineAt() : now - start - startUp.toNanos();
    return limits.time().toNanos() - waited;
  }

  private boolean hasEveryLine(Capture out) {
    return !command.takesFile() && !puzzles.isEmpty() && out.lines() == puzzles.size();
  }

  /** The exit code is null if the program had to be stopped. */
  private Transcript conclude(@Nullable Integer code, Capture capture, String err, long nanos)
      throws InterruptedException {
    String out = capture.text();
    String wrongAmount = wrongAmount(out, capture.flooded());
    // Like grep, many solvers say "nothing found" with code 1. A crash also leaves a complaint.
    boolean endedWell =
        code == null || code == 0 || (code == 1 && err.isBlank() && wrongAmount.isEmpty());
    Status status = wrongAmount.isEmpty() ? Status.ANSWERED : Status.FAILED;
    String cause = wrongAmount;
    if (code == null && !capture.flooded() && !hasEveryLine(capture)) {
      status = Status.STALLED;
      cause = "gave no answer within " + Figures.seconds(limits.time()) + " s and was stopped";
    } else if (code != null && !endedWell && !capture.flooded()) {
      status = code == 126 || code == 127 ? Status.NOT_STARTED : Status.FAILED;
      cause = exitedWith(code);
    }
    return new Transcript(status, cause, out, err, nanos);
  }

  private static String exitedWith(int code) {
    String signal = code > 128 && code < 160 ? " (signal " + (code - 128) + ")" : "";
    return "exited with code " + code + signal;
  }

  /** Returns what is wrong with the amount of output, or "". */
  private String wrongAmount(String out, boolean flooded) {
    long lines = Reply.lines(out).size();
    if (!command.takesFile() && lines > puzzles.size()) {
      return "printed more lines than it was given puzzles, starting with "
          + Transcript.quote(out)
          + " (only answers belong on standard output)";
    }
    if (flooded) {
      return "flooded its output with over " + (mostBytes() >> 20) + " MB and was stopped";
    }
    if (command.takesFile() ? out.isBlank() : lines < puzzles.size()) {
      return command.takesFile() ? "printed nothing" : "printed too few lines";
    }
    return "";
  }
}
