package sudokulab.backend.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
 */
record Program(ShellCommand command, Protocol protocol, Duration startUp) {
  /** A program that needs longer than this has its start-up counted as solving. */
  static final Duration LONGEST_START = Duration.ofSeconds(5);

  private static final int START_UP_RUNS = 3;

  Program(ShellCommand command, Protocol protocol) {
    this(command, protocol, Duration.ZERO);
  }

  /** Takes the best of a few runs with next to nothing to do: no puzzle, or a trivial one. */
  Program withStartUp(int size) throws InterruptedException {
    List<Puzzle> nothing = protocol.isFilter() ? List.of() : List.of(trivial(size));
    long best = Long.MAX_VALUE;
    for (int attempt = 0; attempt < START_UP_RUNS; attempt++) {
      Transcript run = run(nothing, Limits.DEFAULT.withTime(LONGEST_START));
      if (run.status() == Status.STALLED) {
        break;
      }
      best = Math.min(best, run.nanos());
    }
    return new Program(command, protocol, Duration.ofNanos(best == Long.MAX_VALUE ? 0 : best));
  }

  /** Returns a puzzle with one empty cell. */
  static Puzzle trivial(int size) {
    return Puzzle.classic(ProtocolProbe.solution(size, 0).with(0, 0));
  }

  /** A pipe or a wrapper can hide the exit code of a crash, but seldom its message. */
  Transcript run(List<Puzzle> puzzles, Limits limits) throws InterruptedException {
    Transcript run = new Execution(this, puzzles, limits).run();
    boolean crashed =
        run.status() == Status.ANSWERED
            && Phrases.crash(run.err()).isPresent()
            && answers(puzzles, run).contains(Reply.NONE);
    return crashed ? run.failed("showed signs of a crash in place of a solution") : run;
  }

  /** Reads the output so far, as if its first line answered the first puzzle and so on. */
  List<Reply> answers(List<Puzzle> puzzles, Transcript run) {
    List<String> outputs = protocol.isFilter() ? Reply.lines(run.out()) : List.of(run.out());
    return IntStream.range(0, Math.min(puzzles.size(), outputs.size()))
        .mapToObj(i -> ReplyReader.read(puzzles.get(i), outputs.get(i)))
        .toList();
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
    List<Result> results = new ArrayList<>();
    for (Reply answer : answers) {
      if (answer instanceof Reply.Unreadable unreadable) {
        results.add(Result.error(run.explain(unreadable.problem())));
      } else if (answer instanceof Reply.Solution solution) {
        results.add(claim(solution, limits, share));
      } else {
        results.add(Result.of(Ending.EXHAUSTED, 0, List.of(), share));
      }
    }
    return results;
  }

  /**
   * A program may stop counting wherever it likes, so only a count of 1 is taken as exact, and only
   * if a second solution was asked for.
   */
  private static Result claim(Reply.Solution solution, Limits limits, Effort effort) {
    boolean unique = solution.count() == 1 && limits.solutions() > 1;
    long count = Math.max(1, Math.min(solution.count(), limits.solutions()));
    return Result.of(
        unique ? Ending.EXHAUSTED : Ending.ENOUGH, count, List.of(solution.grid()), effort);
  }
}
