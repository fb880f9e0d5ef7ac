package sudokulab.io.picture;

import boofcv.struct.image.GrayF32;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import sudokulab.grid.Grid;

/** Finds and reads the grids in a picture. */
final class GridSearch {
  /**
   * One look for blobs.
   *
   * @param size the side of a square with as many pixels as are looked at
   * @param usualInk whether to look for dark ink on a light picture and light ink on a dark one
   */
  private record Pass(int size, boolean usualInk, float strictness) {}

  private static final List<Pass> PASSES =
      List.of(
          new Pass(560, true, 0.1f),
          new Pass(560, false, 0.1f),
          new Pass(700, true, 0.9f),
          new Pass(330, true, 0.1f),
          new Pass(700, false, 0.9f),
          new Pass(1200, true, 0.3f),
          new Pass(1200, false, 0.3f));

  /** How many views may be read in vain: in a pass, and in all. They bound the time. */
  private static final int MISSES_IN_PASS = 4;

  private static final int MISSES = 12;

  /** Once a grid is nearly right, further views seldom read it better. */
  private static final int SECOND_LOOKS = 2;

  private final Picture picture;
  private final ToIntFunction<Grid> solutions;
  private final Network network = Network.trained();
  private final List<GridView> tried = new ArrayList<>();
  private final List<Lattice> lattices = new ArrayList<>();

  /** The best view so far of each grid. */
  private final List<Proofreader> found = new ArrayList<>();

  private int misses;
  private int secondLooks;

  private GridSearch(Picture picture, ToIntFunction<Grid> solutions) {
    this.picture = picture;
    this.solutions = solutions;
  }

  /**
   * Returns the grids in reading order.
   *
   * @param versions one picture, perhaps on two backdrops; the one with more digits is read
   * @param solutions counts a grid's solutions, up to 2
   */
  static List<Reading> read(List<Picture> versions, ToIntFunction<Grid> solutions)
      throws IOException {
    GridSearch best = new GridSearch(versions.get(0), solutions).run();
    if (versions.size() > 1 && best.found.stream().noneMatch(Proofreader::isFlawless)) {
      GridSearch other = new GridSearch(versions.get(1), solutions).run();
      best = other.legible() > best.legible() || best.tried.isEmpty() ? other : best;
    }
    return best.readings();
  }

  private GridSearch run() {
    for (int passes = 0; passes < PASSES.size() && !isDone(passes); passes++) {
      look(PASSES.get(passes));
    }
    return this;
  }

  private int legible() {
    return found.stream().mapToInt(grid -> grid.legible).sum();
  }

  private boolean isDone(int passes) {
    boolean wellRead =
        found.stream().allMatch(g -> isSettled(g) || g.isLegible() || (passes > 2 && g.isUnique()));
    return misses >= MISSES || (wellRead && !found.isEmpty());
  }

  private boolean isSettled(Proofreader grid) {
    return grid.isFlawless() || (grid.isClear() && secondLooks >= SECOND_LOOKS);
  }

  private void look(Pass pass) {
    double side = Math.sqrt((double) picture.width * picture.height);
    double spacing = side / pass.size;
    if (Math.min(picture.width, picture.height) / spacing < 60
        || (spacing < 0.5 && pass.size > 700)) {
      return;
    }
    GrayF32 image = picture.resampled(spacing);
    int sign = pass.usualInk == picture.isDark() ? 1 : -1;
    int allowed = misses + MISSES_IN_PASS;
    for (Lattice lattice : Lattice.among(Blob.find(image, spacing, sign, pass.strictness))) {
      lattices.add(lattice);
      if (misses < allowed
          && found.stream().noneMatch(g -> isSettled(g) && lattice.shareIn(g.view) > 0.8)) {
        read(lattice);
      }
    }
  }

  /** Reads the likeliest views of a lattice. Grids that stand side by side may share one. */
  private void read(Lattice lattice) {
    int left = 2;
    for (GridView view : lattice.views(picture)) {
      if (left > 0 && found.stream().noneMatch(g -> excludes(g, view))) {
        boolean fresh = tried.stream().noneMatch(view::matches);
        if (!fresh || !read(view)) {
          left--;
          misses += fresh ? 1 : 0;
        }
      }
    }
  }

  /**
   * A grid with one solution is in the right place. Only the same cells are worth another look, and
   * elsewhere only what looks about as much like a grid.
   */
  private boolean excludes(Proofreader grid, GridView view) {
    boolean shifted = grid.view.middle().distance(view.middle()) > view.pitch() / 2;
    return overlap(grid.view, view)
        ? isSettled(grid) || (grid.isUnique() && shifted)
        : grid.isUnique() && view.support() < 0.55 * grid.view.support();
  }

  /** Reads a view, keeps it if it is the best of its grid, and tells whether it is flawless. */
  private boolean read(GridView view) {
    tried.add(view);
    Optional<Proofreader> earlier =
        found.stream()
            .filter(g -> g.isClear() && g.view.middle().distance(view.middle()) < view.pitch() / 2)
            .findAny();
    secondLooks += earlier.isPresent() ? 1 : 0;
    CellLabels labels =
        CellLabels.read(view, earlier.map(g -> g.labels.turn).orElse(null), network);
    if (labels == null) {
      return false;
    }
    Proofreader grid = new Proofreader(labels, solutions);
    if (grid.isSudoku()
        && found.stream().noneMatch(g -> overlap(g.view, view) && g.merit() >= grid.merit())) {
      found.removeIf(other -> overlap(other.view, view));
      found.add(grid);
    }
    return grid.isFlawless();
  }

  private static boolean overlap(GridView a, GridView b) {
    Point place = a.locate(b.middle());
    return Math.max(Math.abs(place.x()), Math.abs(place.y())) < 4 * (1 + b.pitch() / a.pitch());
  }

  /** Keeps the puzzles of the page, and not the small print, such as yesterday's solution. */
  private List<Reading> readings() throws IOException {
    found.removeIf(grid -> !grid.isUnique() && (hasOtherSize(grid) || isInCorners(grid.view)));
    if (found.stream().noneMatch(Proofreader::isClear)
        && tried.stream().anyMatch(Cages::hasOutlines)) {
      throw new IOException(
          "the grid in the picture has cages, and cages are not read from a picture; type the"
              + " puzzle as text, or draw it in sudoku serve");
    }
    if (found.isEmpty()) {
      throw new IOException(refusal());
    }
    Proofreader main =
        found.stream().max(Comparator.comparingDouble(GridSearch::prominence)).orElseThrow();
    List<Proofreader> kept = new ArrayList<>(found);
    kept.removeIf(grid -> prominence(grid) < 0.75 * prominence(main));
    kept.sort(
        Comparator.comparingLong(
                (Proofreader grid) -> Math.round(main.view.locate(grid.view.middle()).y() / 9))
            .thenComparingDouble(grid -> main.view.locate(grid.view.middle()).x()));
    List<Reading> readings = new ArrayList<>();
    for (Proofreader grid : kept) {
      List<String> remarks = new ArrayList<>();
      if (kept.size() > 1) {
        remarks.add("grid " + (readings.size() + 1) + " of " + kept.size() + " in the picture");
      }
      if (found.stream().anyMatch(other -> !kept.contains(other) && !other.isFull())) {
        remarks.add("a smaller or less clear grid was skipped; crop the picture to read it");
      }
      readings.add(grid.reading(remarks));
    }
    return readings;
  }

  private static double prominence(Proofreader grid) {
    return grid.view.pitch() * (grid.isFull() ? 0.7 : 1) * (grid.isClear() ? 1 : 0.7);
  }

  /** Tells whether a view is part of a larger grid, or reaches beyond a smaller one. */
  private boolean hasOtherSize(Proofreader grid) {
    int side =
        lattices.stream()
            .filter(lattice -> lattice.shareIn(grid.view) > 0.1)
            .mapToInt(lattice -> lattice.side(picture))
            .max()
            .orElse(0);
    return side > 10 || (side < 9 && grid.highestDigit() <= Math.max(6, side));
  }

  /** Tells whether a view's digits are off the middles of a grid's cells, as cage sums are. */
  private boolean isInCorners(GridView view) {
    return lattices.stream()
        .filter(lattice -> lattice.side(picture) == 9 && lattice.shareIn(view) > 0.5)
        .flatMap(lattice -> lattice.views(picture).stream().limit(1))
        .map(cells -> cells.locate(view.middle()))
        .anyMatch(place -> place.distance(place.rounded()) > 0.25);
  }

  private String refusal() {
    int side = lattices.stream().mapToInt(lattice -> lattice.side(picture)).max().orElse(0);
    if (side == 9) {
      return "the grid in the picture has too few readable digits; killer cages and other"
          + " variants are not read from a picture";
    }
    return side >= 4
        ? "the grid in the picture seems to be " + side + "x" + side + ", and only 9x9 is read"
        : "no Sudoku grid found in the picture; it must show a whole 9x9 grid, in focus";
  }
}
