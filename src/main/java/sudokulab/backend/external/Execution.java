package sudokulab.backend.external;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Protocol.Channel;
import sudokulab.backend.external.Transcript.Status;
import sudokulab.backend.spi.BatchSearch;
import sudokulab.grid.Puzzle;
import sudokulab.io.Figures;
import sudokulab.solver.Limits;

/** One run of the program: hands it the puzzles, watches it, and says how it ended. */
final class Execution {
  private static final String LIMIT_VARIABLE = "SUDOKU_LIMIT";
  private static final String TYPED = ".stdin";
  private static final int SPARE_BYTES = 1 << 20;
  private static final int ERROR_BYTES = 4096;

  private final Program program;
  private final Protocol protocol;
  private final List<Puzzle> puzzles;
  private final Limits limits;
  private final Watch watch;

  /**
   * The program may take its start-up and then {@link Limits#time} for each next answer.
   *
   * @param linger how long it may be silent after an answer, if it may never exit by itself
   */
  Execution(Program program, List<Puzzle> puzzles, Limits limits, @Nullable Duration linger) {
    this.watch = new Watch(program, puzzles, limits.time(), linger);
    this.program = program;
    this.protocol = program.protocol();
    this.puzzles = puzzles;
    this.limits = limits;
  }

  Transcript run() throws InterruptedException {
    try {
      return start();
    } catch (IOException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      return new Transcript(
          Status.NOT_STARTED, "could not be started: " + e, "", "", 0, false, List.of());
    }
  }

  private Transcript start() throws IOException, InterruptedException {
    Capture out;
    Capture err;
    long nanos;
    Integer code;
    String written;
    try (ProcessGroup group = new ProcessGroup()) {
      Path input = group.folder().resolve(protocol.fileName());
      ProcessBuilder prepared = prepare(group, input);
      long start = System.nanoTime();
      Process process = group.start(prepared);
      int mostLines = protocol.isFilter() ? puzzles.size() : Integer.MAX_VALUE;
      out = Capture.whole(process.getInputStream(), mostBytes(), mostLines, watch::end);
      err = Capture.tail(process.getErrorStream(), ERROR_BYTES + 100 * puzzles.size());
      CompletableFuture<Void> exit = process.onExit().thenRun(watch::end);
      watch.await(group, out, start);
      exit.cancel(false);
      code = process.isAlive() ? null : process.exitValue();
      nanos = (code == null && watch.answered ? out.lastLineAt() : System.nanoTime()) - start;
      written = protocol.channel().isStandardInput() ? "" : writtenBeside(input);
    }
    return conclude(code, out, written, err.text(), nanos);
  }

  private ProcessBuilder prepare(ProcessGroup group, Path input) throws IOException {
    String text = protocol.input(puzzles);
    Files.writeString(input, text);
    Channel channel = protocol.channel();
    ShellCommand command = program.command();
    List<String> arguments = channel == Channel.ARGS ? text.lines().toList() : List.of();
    ProcessBuilder prepared = command.prepare(group, command.script(channel), arguments);
    Path answer = input.resolveSibling("answer-" + input.getFileName());
    prepared.environment().put(LIMIT_VARIABLE, Long.toString(limits.solutions()));
    prepared.environment().put(ShellCommand.FILE_VARIABLE, input.toString());
    prepared.environment().put(ShellCommand.ANSWER_VARIABLE, answer.toString());
    Path typed = input.resolveSibling(TYPED);
    Files.writeString(
        typed, channel.isStandardInput() ? text : protocol.typed(puzzles, input.toString()));
    return prepared.redirectInput(typed.toFile());
  }

  /** Returns the answer's file, whether the program was told its name or made one up. */
  private static String writtenBeside(Path input) {
    try (Stream<Path> files = Files.list(input.resolveSibling(""))) {
      Path answer =
          files
              .filter(
                  file ->
                      !file.equals(input)
                          && !file.endsWith(TYPED)
                          && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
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

  /** The exit code is null if the program had to be stopped. */
  private Transcript conclude(
      @Nullable Integer code, Capture capture, String written, String err, long nanos)
      throws InterruptedException {
    String complaint = OwnEffort.removedFrom(err);
    // "No solution" is an answer wherever it is printed, but a filter must keep to its lines.
    boolean answersOnError =
        !protocol.isFilter() && Phrases.answersOnError(complaint, puzzles.get(0));
    String printed = capture.text() + written;
    String out = OwnEffort.removedFrom(printed) + (answersOnError ? "\n" + complaint : "");
    String cause = wrongAmount(out, capture.flooded());
    Status status = cause.isEmpty() ? Status.ANSWERED : Status.FAILED;
    boolean cutShort = code == null || capture.flooded();
    if (code == null && !capture.flooded() && !watch.answered) {
      status = Status.STALLED;
      cause =
          "gave no answer within "
              + Figures.seconds(limits.time().truncatedTo(ChronoUnit.MILLIS))
              + " s and was stopped"
              + (watch.asleep ? BatchSearch.ASLEEP : "");
    } else if (code != null
        && !cutShort
        && !endedWell(code, out, answersOnError ? "" : complaint)) {
      status = ShellCommand.meansNotFound(code) ? Status.NOT_STARTED : Status.FAILED;
      cause = exitedWith(code);
    }
    return new Transcript(
        status, cause, out, complaint, nanos, cutShort, OwnEffort.in(printed + "\n" + err));
  }

  /**
   * Like grep, many solvers say "nothing found" with code 1, and some have other codes for their
   * answers. A crash also leaves a complaint, or has the code of a signal.
   */
  private boolean endedWell(int code, String out, String complaint) {
    boolean quiet =
        complaint.isBlank() && !Phrases.hasBareError(out) && wrongAmount(out, false).isEmpty();
    boolean own = (code < 126 || code == 255) && puzzles.size() == 1;
    return code == 0 || (quiet && (code == 1 || (own && program.hasAnswer(puzzles.get(0), out))));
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
      return "printed over " + (mostBytes() >> 20) + " MB and was stopped";
    }
    if (protocol.isFilter() ? lines < puzzles.size() : out.isBlank()) {
      return protocol.isFilter() ? "printed too few lines" : "printed nothing";
    }
    return "";
  }
}
