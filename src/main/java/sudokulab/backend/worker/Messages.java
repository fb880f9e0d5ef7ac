package sudokulab.backend.worker;

import java.io.Serializable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Cage;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * What goes over the socket. First the worker gets a {@link Recipe}, and answers {@link Ready}.
 * Then it answers each {@link Request} with {@link Done}, after any solutions or steps.
 */
@SuppressWarnings("ArrayRecordComponent")
final class Messages {
  private Messages() {}

  /** The method of the backend that a request calls. */
  enum Call {
    SUPPORTS,
    SOLVE_ALL,
    LIST,
    SEARCH,
    TRACE
  }

  /** A method of {@link Jvm}. The worker answers both with its {@link ProcessorTime}. */
  enum JvmCall {
    PROCESSOR_TIME,
    COLLECT_GARBAGE
  }

  /** The backend is loaded, unless there is a problem. */
  record Ready(@Nullable String problem, boolean worksInBatches) implements Serializable {}

  /** A call, with its puzzles and its {@link Limits}. */
  record Request(Call call, List<SentPuzzle> puzzles, long solutions, long nanos, int kept)
      implements Serializable {
    static Request of(Call call, List<Puzzle> puzzles, Limits limits) {
      return new Request(
          call,
          puzzles.stream().map(SentPuzzle::of).toList(),
          limits.solutions(),
          limits.time().toNanos(),
          limits.kept());
    }

    Limits limits() {
      return new Limits(solutions, Duration.ofNanos(nanos), kept);
    }
  }

  /** A solution, while the backend lists them. */
  record Found(int[] digits) implements Serializable {}

  /** A call of a method of {@link sudokulab.backend.spi.Tracer}. */
  record Step(String method, Object @Nullable [] arguments) implements Serializable {}

  /** A result for each puzzle. */
  record Done(List<SentResult> results) implements Serializable {}

  /** A {@link Puzzle}. A jigsaw has boxes of height 0. */
  record SentPuzzle(
      int[] givens,
      int boxHeight,
      int[] regions,
      boolean diagonals,
      boolean windows,
      List<SentRule> cages,
      List<SentRule> constraints)
      implements Serializable {
    static SentPuzzle of(Puzzle puzzle) {
      Rules rules = puzzle.rules();
      return new SentPuzzle(
          puzzle.givens().digits(),
          rules.boxHeight(),
          IntStream.range(0, rules.isJigsaw() ? rules.cellCount() : 0).map(rules::region).toArray(),
          rules.hasDiagonals(),
          rules.hasWindows(),
          rules.cages().stream()
              .map(cage -> new SentRule("", cage.cells(), List.of(cage.sum())))
              .toList(),
          rules.constraints().stream()
              .map(each -> new SentRule(each.type(), each.cells(), each.values()))
              .toList());
    }

    Puzzle puzzle() {
      Grid grid = Grid.of(givens);
      Rules rules =
          boxHeight == 0
              ? Rules.jigsaw(Arrays.stream(regions).boxed().toList())
              : Rules.boxes(boxHeight, grid.size() / boxHeight);
      rules = diagonals ? rules.withDiagonals() : rules;
      rules = windows ? rules.withWindows() : rules;
      if (!cages.isEmpty() || !constraints.isEmpty()) {
        rules =
            rules
                .withCages(
                    cages.stream().map(each -> new Cage(each.values.get(0), each.cells)).toList())
                .withConstraints(
                    constraints.stream()
                        .map(each -> new Constraint(each.type, each.cells, each.values))
                        .toList());
      }
      return new Puzzle(rules, grid);
    }
  }

  /** A cage or a constraint. */
  record SentRule(String type, List<Integer> cells, List<Integer> values) implements Serializable {}

  /** A {@link Result}. */
  record SentResult(
      Verdict verdict,
      Ending ending,
      long count,
      List<int[]> solutions,
      long buildNanos,
      long searchNanos,
      long nodes,
      String message)
      implements Serializable {
    static SentResult of(Result result) {
      Effort effort = result.effort();
      return new SentResult(
          result.verdict(),
          result.ending(),
          result.count(),
          result.solutions().stream().map(Grid::digits).toList(),
          effort.buildNanos(),
          effort.searchNanos(),
          effort.nodes(),
          String.valueOf(result.message()));
    }

    Result result() {
      Result result =
          switch (verdict) {
            case ERROR -> Result.error(message);
            case UNSUPPORTED -> Result.unsupported(message);
            // Only a clash can make this verdict. Any clash will do, as the message is replaced.
            case INVALID ->
                Result.invalid(
                    Verifier.clash(Puzzle.classic(Grid.empty(4).with(0, 1).with(1, 1)))
                        .orElseThrow());
            default ->
                Result.of(
                    ending,
                    count,
                    solutions.stream().map(Grid::of).toList(),
                    new Effort(buildNanos, searchNanos, nodes));
          };
      return result.withMessage(message);
    }
  }
}
