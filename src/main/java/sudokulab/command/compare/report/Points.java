package sudokulab.command.compare.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sudokulab.command.compare.model.Claim;
import sudokulab.command.compare.model.Task;
import sudokulab.command.compare.model.Timing;
import sudokulab.command.compare.model.Trial;
import sudokulab.grid.Rules;
import sudokulab.io.html.Boards;

/**
 * The puzzles that the charts show. When they outgrow a page, every second one is dropped, so those
 * that remain are always evenly spread over the input.
 */
final class Points {
  private static final int MOST_CELLS = 100_000 * 81;

  /** Jigsaw regions and cages are described for each puzzle, which takes this much more room. */
  private static final int OWN_RULES_WEIGHT = 12;

  private final int mostCells;
  private List<Point> kept = new ArrayList<>();
  private long seen;
  private long stride = 1;
  private long cells;

  /** The times are nanoseconds: negative for a time-out, and 0 for no time or a wrong answer. */
  private record Point(Task task, List<Long> times) {
    int weight() {
      Rules rules = task.puzzle().rules();
      boolean shared =
          !rules.isJigsaw() && rules.cages().isEmpty() && rules.constraints().isEmpty();
      return Math.max(81, rules.cellCount()) * (shared ? 1 : OWN_RULES_WEIGHT);
    }
  }

  Points() {
    this(MOST_CELLS);
  }

  Points(int mostCells) {
    this.mostCells = mostCells;
  }

  void add(Trial trial) {
    if (seen++ % stride != 0) {
      return;
    }
    Point point = new Point(trial.task(), trial.claims().stream().map(Points::time).toList());
    kept.add(point);
    cells += point.weight();
    if (cells > mostCells) {
      List<Point> all = kept;
      kept = new ArrayList<>();
      IntStream.iterate(0, i -> i < all.size(), i -> i + 2).forEach(i -> kept.add(all.get(i)));
      cells = kept.stream().mapToLong(Point::weight).sum();
      stride *= 2;
    }
  }

  private static long time(Claim claim) {
    if (!claim.timed() || claim.mistake() != null) {
      return 0;
    }
    long nanos = Math.max(1, Math.round(claim.mean(Timing::nanos)));
    return claim.timedOut() ? -nanos : nanos;
  }

  /** Returns how many puzzles each point stands for. */
  long stride() {
    return stride;
  }

  /** Returns a row for each puzzle: its file's position, line, shape, givens and times. */
  List<List<Object>> rows(List<String> files, Boards boards) {
    Map<String, Integer> positions = new HashMap<>();
    files.forEach(file -> positions.put(file, positions.size()));
    List<List<Object>> rows = new ArrayList<>(kept.size());
    for (Point point : kept) {
      Task task = point.task();
      rows.add(
          List.of(
              positions.getOrDefault(task.origin().source(), 0),
              task.origin().line(),
              boards.position(task.puzzle().rules()),
              task.symbols().line(task.puzzle().givens()),
              point.times()));
    }
    return rows;
  }
}
