package sudokulab.compare.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Timing;
import sudokulab.compare.model.Trial;
import sudokulab.grid.Rules;
import sudokulab.io.Figures;
import sudokulab.solver.Verdict;

/**
 * The puzzles that the charts show. When they outgrow a page, the largest file loses every second
 * one, so those that remain are always evenly spread over their file.
 */
public final class Points {
  /** One backend's time takes about as much memory as this many cells. */
  private static final int CELLS_PER_TIME = 20;

  /** With 50,000 puzzles of 9x9 and four backends, a page can still be made in 128 MB. */
  private static final int MOST_CELLS = 50_000 * (81 + 4 * CELLS_PER_TIME);

  /** Jigsaw regions and cages are described for each puzzle, which takes this much more room. */
  private static final int OWN_RULES_WEIGHT = 12;

  private final int mostCells;
  private final Map<String, Sample> files = new LinkedHashMap<>();
  private long cells;

  /** One backend's time on one puzzle. */
  record Time(double nanos, double buildNanos, boolean timedOut) {}

  /** One puzzle. A backend has no time if it was wrong, failed or did not search. */
  record Timed(Task task, List<Optional<Time>> times) {
    int weight() {
      Rules rules = task.puzzle().rules();
      boolean shared =
          !rules.isJigsaw() && rules.cages().isEmpty() && rules.constraints().isEmpty();
      return Math.max(81, rules.cellCount()) * (shared ? 1 : OWN_RULES_WEIGHT)
          + Math.max(4, times.size()) * CELLS_PER_TIME;
    }
  }

  /**
   * The puzzles of one chart.
   *
   * @param stride how many puzzles of the input each one stands for
   */
  record Group(String name, long stride, List<Timed> puzzles) {
    /** Returns the times that a backend has. */
    List<Time> times(int backend) {
      return puzzles.stream().flatMap(puzzle -> puzzle.times().get(backend).stream()).toList();
    }

    /** Returns whether a backend has a time for every puzzle, as a fair mean needs. */
    boolean isWhole(int backend) {
      return !puzzles.isEmpty() && times(backend).size() == puzzles.size();
    }

    String title() {
      return name + (stride > 1 ? " (one puzzle in " + Figures.count(stride) + ")" : "");
    }
  }

  /** What is kept of one file. */
  private static final class Sample {
    List<Timed> kept = new ArrayList<>();
    long seen;
    long stride = 1;
    long cells;
  }

  public Points() {
    this(MOST_CELLS);
  }

  Points(int mostCells) {
    this.mostCells = mostCells;
  }

  public void add(Trial trial) {
    if (trial.claims().stream().allMatch(claim -> claim.verdict() == Verdict.INVALID)) {
      return;
    }
    Sample file = files.computeIfAbsent(trial.task().origin().source(), name -> new Sample());
    if (file.seen++ % file.stride == 0) {
      Timed puzzle = new Timed(trial.task(), trial.claims().stream().map(Points::time).toList());
      file.kept.add(puzzle);
      file.cells += puzzle.weight();
      cells += puzzle.weight();
      if (cells > mostCells) {
        halve(Collections.max(files.values(), Comparator.comparingInt(each -> each.kept.size())));
      }
    }
  }

  private void halve(Sample file) {
    List<Timed> all = file.kept;
    if (all.size() > 1) {
      file.kept = new ArrayList<>();
      IntStream.iterate(0, i -> i < all.size(), i -> i + 2).forEach(i -> file.kept.add(all.get(i)));
      cells -= file.cells;
      file.cells = file.kept.stream().mapToLong(Timed::weight).sum();
      cells += file.cells;
      file.stride *= 2;
    }
  }

  private static Optional<Time> time(Claim claim) {
    return claim.timed() && claim.mistake() == null
        ? Optional.of(
            new Time(claim.mean(Timing::nanos), claim.mean(Timing::buildNanos), claim.timedOut()))
        : Optional.empty();
  }

  /**
   * Returns a group for each file. Files of one puzzle share a group, since one point is no plot.
   */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    List<Timed> singles = new ArrayList<>();
    files.forEach(
        (name, file) -> {
          if (file.seen == 1) {
            singles.addAll(file.kept);
          } else {
            groups.add(new Group(name, file.stride, file.kept));
          }
        });
    if (singles.size() == 1) {
      groups.add(new Group(singles.get(0).task().origin().source(), 1, singles));
    } else if (!singles.isEmpty()) {
      groups.add(new Group(Figures.count(singles.size(), "file") + " of one puzzle", 1, singles));
    }
    return groups.isEmpty() ? List.of(new Group("no puzzle was timed", 1, List.of())) : groups;
  }
}
