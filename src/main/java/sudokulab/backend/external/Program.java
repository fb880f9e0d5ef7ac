package sudokulab.backend.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Transcript.Status;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/**
 * A command and the way to hand it puzzles.
 *
 * @param startUp the time that is left out of every run
 * @param easy the run in which it solved an easy puzzle. Many programs then ask for another puzzle,
 *     and crash, hang or loop at the end of their input. What happened there too is no fault.
 */
record Program(
    ShellCommand command, Protocol protocol, Duration startUp, @Nullable Transcript easy) {
  /** A program that needs longer than this has its start-up counted as solving. */
  static final Duration LONGEST_START = Duration.ofSeconds(5);

  private static final int START_UP_RUNS = 3;
  private static final int USUAL_LINES = 200;

  /** How long a program that never exits may be silent after its answer. */
  private static final Duration SHORT_LINGER = Duration.ofMillis(200);

  Program(ShellCommand command, Protocol protocol) {
    this(command, protocol, Duration.ZERO, null);
  }

  Program after(Transcript easyRun) {
    return new Program(command, protocol, startUp, easyRun);
  }

  Program through(Protocol.Channel channel) {
    return new Program(command, protocol.through(channel), startUp, easy);
  }

  /** Takes the best of a few runs with next to nothing to do: no puzzle, or a trivial one. */
  Program withStartUp(int size) throws InterruptedException {
    boolean exits = easy == null || (easy.status() == Status.ANSWERED && !easy.lingered());
    List<Puzzle> nothing = protocol.isFilter() && exits ? List.of() : List.of(trivial(size));
    long best = Long.MAX_VALUE;
    for (int attempt = 0; attempt < START_UP_RUNS; attempt++) {
      Transcript run = run(nothing, Limits.DEFAULT.withTime(LONGEST_START));
      if (run.status() == Status.STALLED) {
        break;
      }
      best = Math.min(best, run.nanos());
    }
    return new Program(
        command, protocol, Duration.ofNanos(best == Long.MAX_VALUE ? 0 : best), easy);
  }

  /** Returns a puzzle with one empty cell. */
  static Puzzle trivial(int size) {
    return Puzzle.classic(ProtocolProbe.solution(size, 0).with(0, 0));
  }

  Transcript run(List<Puzzle> puzzles, Limits limits) throws InterruptedException {
    Duration linger = easy != null && easy.lingered() ? SHORT_LINGER : null;
    Transcript run = new Execution(this, puzzles, limits, linger).run();
    if (run.status() != Status.ANSWERED) {
      boolean stands =
          endsAsUsual(run, puzzles) || listsSolutions(run, puzzles) || asksAgain(run, puzzles);
      return stands ? run.excused() : run;
    }
    // A pipe or a wrapper can hide the exit code of a crash, but seldom its message.
    boolean crashed =
        Phrases.crash(run.err()).isPresent() && answers(puzzles, run).contains(Reply.NONE);
    return crashed ? run.failed("printed what looks like a crash, and no solution") : run;
  }

  private boolean endsAsUsual(Transcript run, List<Puzzle> puzzles) {
    boolean whole =
        protocol.isFilter()
            ? Reply.lines(run.out()).size() == puzzles.size()
            : !run.out().isBlank();
    return whole && easy != null && run.status() != Status.STALLED && run.endsLike(easy);
  }

  /** A program may refuse a puzzle, ask for another, and only then meet the end of its input. */
  private boolean asksAgain(Transcript run, List<Puzzle> puzzles) {
    return puzzles.size() == 1
        && Phrases.ranOutOfInput(run.err())
        && hasAnswer(puzzles.get(0), run.out());
  }

  /** A program that lists every solution may be stopped once it has shown two. */
  private boolean listsSolutions(Transcript run, List<Puzzle> puzzles) {
    return run.cutShort()
        && !protocol.isFilter()
        && answers(puzzles, run).get(0) instanceof Reply.Solution listed
        && listed.grids().size() > 1;
  }

  /** Reads the output so far, as if its first line answered the first puzzle and so on. */
  List<Reply> answers(List<Puzzle> puzzles, Transcript run) {
    List<String> outputs = outputs(run);
    return IntStream.range(0, Math.min(puzzles.size(), outputs.size()))
        .mapToObj(
            i ->
                run.cutShort()
                    ? ReplyReader.readStart(puzzles.get(i), outputs.get(i))
                    : ReplyReader.read(puzzles.get(i), outputs.get(i)))
        .toList();
  }

  private List<String> outputs(Transcript run) {
    return protocol.isFilter()
        ? Reply.lines(run.out())
        : List.of(withoutUsualComplaints(run.out()));
  }

  boolean hasAnswer(Puzzle puzzle, String output) {
    return ReplyReader.hasAnswer(puzzle, withoutUsualComplaints(output));
  }

  /**
   * A line such as "Invalid choice" says nothing if it also came with the easy puzzle's solution.
   */
  private String withoutUsualComplaints(String output) {
    Stream<String> usual =
        easy == null ? Stream.empty() : easy.out().lines().limit(USUAL_LINES).distinct();
    Set<String> complaints = usual.filter(Phrases::complains).collect(Collectors.toSet());
    return output
        .lines()
        .filter(line -> !complaints.contains(line) || line.matches(".*(\\d\\W*){4}"))
        .collect(Collectors.joining("\n"));
  }

  /** Returns the results of a run that either answered or had only one puzzle. */
  List<Result> results(Transcript run, List<Reply> answers, Limits limits) {
    long nanos = Math.max(0, run.nanos() - startUp.toNanos());
    Effort share = new Effort(0, nanos / Math.max(1, answers.size()), 0);
    if (run.status() == Status.STALLED) {
      return List.of(Result.of(Ending.OUT_OF_TIME, 0, List.of(), share).withMessage(run.message()));
    }
    if (run.status() != Status.ANSWERED) {
      return List.of(Result.error(run.message()));
    }
    List<Effort> own = run.ownEfforts().size() == answers.size() ? run.ownEfforts() : List.of();
    List<Result> results = new ArrayList<>();
    for (Reply answer : answers) {
      boolean both =
          !protocol.isFilter()
              && answer instanceof Reply.Solution
              && Phrases.endsWithNoSolution(run.out());
      Result result =
          both
              ? Result.error("showed a solution, and then said that there is none")
              : result(answer, run, limits, share);
      results.add(own.isEmpty() ? result : result.withOwnEffort(own.get(results.size())));
    }
    return results;
  }

  private static Result result(Reply answer, Transcript run, Limits limits, Effort effort) {
    if (answer instanceof Reply.Unreadable unreadable) {
      return Result.error(run.explain(unreadable.problem()));
    } else if (answer instanceof Reply.Unsupported) {
      return Result.unsupported("the program says so");
    } else if (answer instanceof Reply.Solution solution) {
      // A program may stop counting wherever it likes, so of bare numbers only a 1 is exact.
      boolean exact = solution.exact() || (solution.count() == 1 && limits.solutions() > 1);
      long count = Math.max(solution.count(), solution.grids().size());
      exact &= count == solution.count();
      return Result.of(exact ? Ending.EXHAUSTED : Ending.ENOUGH, count, solution.grids(), effort);
    }
    return Result.of(Ending.EXHAUSTED, 0, List.of(), effort);
  }
}
