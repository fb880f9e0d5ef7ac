package sudokulab.backend.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Protocol.Channel;
import sudokulab.backend.external.Protocol.Form;
import sudokulab.backend.external.Transcript.Status;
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

  private final Program program;
  private final Protocol protocol;
  private final List<Puzzle> puzzles;
  private final Limits limits;

  /** The program may take its start-up and then {@link Limits#time} for each next answer. */
  Execution(Program program, List<Puzzle> puzzles, Limits limits) {
    this.program = program;
    this.protocol = program.protocol();
    this.puzzles = puzzles;
    this.limits = limits;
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
    String written;
    try (ProcessGroup group = new ProcessGroup()) {
      Path input =
          group.folder().resolve(protocol.form() == Form.COMMAS ? "puzzle.csv" : "puzzle.txt");
      ProcessBuilder prepared = prepare(group, input);
      long start = System.nanoTime();
      Process process = group.start(prepared);
      int mostLines = protocol.isFilter() ? puzzles.size() : Integer.MAX_VALUE;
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
      written = protocol.channel().isStandardInput() ? "" : writtenBeside(input);
    }
    return conclude(code, out, written, err.text(), nanos);
  }

  private ProcessBuilder prepare(ProcessGroup group, Path input) throws IOException {
    String text = protocol.input(puzzles.stream().map(Puzzle::givens).toList());
    Files.writeString(input, text);
    Channel channel = protocol.channel();
    ShellCommand command = program.command();
    List<String> arguments = channel == Channel.ARGS ? text.lines().toList() : List.of();
    ProcessBuilder prepared = group.prepare(command.script(channel), arguments, command.folder());
    Path answer = input.resolveSibling("answer-" + input.getFileName());
    prepared.environment().put(LIMIT_VARIABLE, Long.toString(limits.solutions()));
    prepared.environment().put(ShellCommand.FILE_VARIABLE, input.toString());
    prepared.environment().put(ShellCommand.ANSWER_VARIABLE, answer.toString());
    return channel.isStandardInput() ? prepared.redirectInput(input.toFile()) : prepared;
  }

  /** Returns the answer's file, whether the program was told its name or made one up. */
  private static String writtenBeside(Path input) {
    try (Stream<Path> files = Files.list(input.resolveSibling(""))) {
      Path answer =
          files
              .filter(
                  file ->
                      !file.equals(input) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
              .min(Comparator.naturalOrder())
              .orElseThrow();
      try (InputStream in = Files.newInputStream(answer)) {
        return "\n" + new String(in.readNBytes(SPARE_BYTES), StandardCharsets.UTF_8);
      }
    } catch (IOException | NoSuchElementException e) {
      return "";
    }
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
    boolean answering = protocol.isFilter() && out.lines() > 0;
    long waited = answering ? now - out.lastLineAt() : now - start - program.startUp().toNanos();
    return limits.time().toNanos() - waited;
  }

  private boolean hasEveryLine(Capture out) {
    return protocol.isFilter() && !puzzles.isEmpty() && out.lines() == puzzles.size();
  }

  /** The exit code is null if the program had to be stopped. */
  private Transcript conclude(
      @Nullable Integer code, Capture capture, String written, String err, long nanos)
      throws InterruptedException {
    // "No solution" is an answer wherever it is printed, but a filter must keep to its lines.
    boolean answersOnError = !protocol.isFilter() && Phrases.answersOnError(err, puzzles.get(0));
    String out = capture.text() + written + (answersOnError ? "\n" + err : "");
    String cause = wrongAmount(out, capture.flooded());
    Status status = cause.isEmpty() ? Status.ANSWERED : Status.FAILED;
    if (capture.flooded()) {
      return new Transcript(status, cause, out, err, nanos);
    }
    if (code == null && !hasEveryLine(capture)) {
      status = Status.STALLED;
      cause = "gave no answer within " + Figures.seconds(limits.time()) + " s and was stopped";
    } else if (code != null && !endedWell(code, out, answersOnError ? "" : err)) {
      status = ShellCommand.meansNotFound(code) ? Status.NOT_STARTED : Status.FAILED;
      cause = exitedWith(code);
    }
    return new Transcript(status, cause, out, err, nanos);
  }

  /** Like grep, many solvers say "nothing found" with code 1. A crash also leaves a complaint. */
  private boolean endedWell(int code, String out, String complaint) {
    return code == 0
        || (code == 1
            && complaint.isBlank()
            && !Phrases.hasBareError(out)
            && wrongAmount(out, false).isEmpty());
  }

  private static String exitedWith(int code) {
    String signal = code > 128 && code < 160 ? " (signal " + (code - 128) + ")" : "";
    return "exited with code " + code + signal;
  }

  /** Returns what is wrong with the amount of output, or "". */
  private String wrongAmount(String out, boolean flooded) {
    long lines = Reply.lines(out).size();
    if (protocol.isFilter() && lines > puzzles.size()) {
      return "printed more lines than it was given puzzles, starting with "
          + Transcript.quote(out)
          + " (only answers belong on standard output)";
    }
    if (flooded) {
      return "flooded its output with over " + (mostBytes() >> 20) + " MB and was stopped";
    }
    if (protocol.isFilter() ? lines < puzzles.size() : out.isBlank()) {
      return protocol.isFilter() ? "printed too few lines" : "printed nothing";
    }
    return "";
  }
}
