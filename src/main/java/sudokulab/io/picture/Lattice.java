package sudokulab.io.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Blobs that stand in rows and columns. It may hold a grid, part of one, several or none. */
final class Lattice {
  private static final int FEWEST_BLOBS = 12;

  /** How many cells from its first blob a lattice may reach. */
  private static final int REACH = 17;

  /** How far, in cells, a blob may be from where it is expected. */
  private static final double TOLERANCE = 0.24;

  /** The blobs by column and row, counted from the first. */
  private final Map<Point, Blob> blobs = new LinkedHashMap<>();

  /** Counts 1 for a blob just where it was expected, and on average 0 for one there by chance. */
  private double regularity;

  /** The distance between neighbours, in pixels. */
  private final double pitch;

  /** Grows lattices from every pair of neighbours, and returns the most promising first. */
  static List<Lattice> among(List<Blob> blobs) {
    List<Lattice> lattices = new ArrayList<>();
    IdentityHashMap<Blob, Integer> uses = new IdentityHashMap<>();
    for (Blob first : blobs) {
      // One lattice may have gone astray, so a blob is passed over only once it is in several.
      if (uses.getOrDefault(first, 0) >= 3) {
        continue;
      }
      Comparator<Blob> nearest =
          Comparator.comparingDouble(b -> first.centre().distance(b.centre()));
      Blob second = blobs.stream().filter(first::mayAdjoin).min(nearest).orElse(null);
      if (second != null) {
        double reach = REACH * first.centre().distance(second.centre());
        List<Blob> near = new ArrayList<>(blobs);
        near.removeIf(b -> !first.resembles(b) || first.centre().distance(b.centre()) > reach);
        near.sort(nearest);
        Lattice lattice = new Lattice(first.centre(), second.centre().minus(first.centre()), near);
        if (lattice.blobs.size() >= FEWEST_BLOBS && lattice.regularity > lattice.size() / 4.0) {
          lattices.add(lattice);
          Lattice chessboard = new Lattice(lattice);
          if (!first.hole() && spans(chessboard.blobs, 8, 11)) {
            lattices.add(chessboard);
          }
          lattice.blobs.values().forEach(blob -> uses.merge(blob, 1, Integer::sum));
        }
      }
    }
    // Pencil marks make a fuller lattice than digits do, but a finer one.
    lattices.sort(Comparator.comparingDouble(l -> -Math.min(l.regularity, 40) * l.pitch));
    return lattices;
  }

  /** Takes a lattice for the black squares of a chessboard, where givens touch only at corners. */
  private Lattice(Lattice diagonal) {
    diagonal.blobs.forEach(
        (at, blob) -> blobs.put(new Point(at.x() - at.y(), at.x() + at.y()), blob));
    regularity = diagonal.regularity;
    // It ranks beside its source. Else copies of the source would use up all the tries.
    pitch = diagonal.pitch;
  }

  /** Takes in the blobs whose places are surest first, as each makes the next ones surer. */
  private Lattice(Point origin, Point step, List<Blob> waiting) {
    pitch = Math.hypot(step.x(), step.y());
    Warp toLattice = firstGuess(origin, step, waiting);
    double allowed = 0.12;
    while (allowed < 0.4) {
      int before = blobs.size();
      for (Iterator<Blob> each = waiting.iterator(); each.hasNext(); ) {
        Blob blob = each.next();
        Point seen = blob.centre().minus(origin).inUnitsOf(step);
        Point expected = toLattice.apply(seen);
        Point place = expected.rounded();
        if (expected.distance(place) < TOLERANCE
            && toLattice.uncertainty(seen) < allowed
            && blobs.putIfAbsent(place, blob) == null) {
          regularity += 1 - 2 * Math.pow(expected.distance(place) / TOLERANCE, 2);
          toLattice.learn(seen, place);
          each.remove();
        }
      }
      allowed *= blobs.size() == before ? 1.45 : 1;
    }
  }

  /** Takes cells to be square, unless a neighbour in the other direction shows them at a slant. */
  private static Warp firstGuess(Point origin, Point step, List<Blob> nearestFirst) {
    for (Blob blob : nearestFirst.subList(0, Math.min(9, nearestFirst.size()))) {
      Point seen = blob.centre().minus(origin).inUnitsOf(step);
      if (Math.abs(seen.x()) < 0.4 && Math.abs(seen.y()) > 0.8 && Math.abs(seen.y()) < 1.7) {
        Warp slanted = new Warp(0.06, 0.08, 0.4);
        slanted.learn(seen, new Point(0, Math.signum(seen.y())));
        return slanted;
      }
    }
    return new Warp(0.06, 0.08, 0.13);
  }

  /** Returns the 9x9 parts that hold the most blobs, the likeliest first. */
  List<GridView> views(Picture picture) {
    Map<Point, Integer> counts = new LinkedHashMap<>();
    for (Point place : blobs.keySet()) {
      for (int cell = 0; cell < 81; cell++) {
        counts.merge(place.minus(GridView.place(cell)), 1, Integer::sum);
      }
    }
    int most = counts.values().stream().max(Integer::compare).orElseThrow();
    return counts.entrySet().stream()
        .filter(middle -> middle.getValue() >= Math.max(FEWEST_BLOBS, most * 0.75))
        .sorted(Comparator.comparingInt(middle -> -middle.getValue()))
        .limit(16)
        .map(middle -> around(middle.getKey()))
        .filter(part -> spans(part, 6, 9))
        .map(part -> GridView.fitted(picture, part))
        .filter(GridView::inSight)
        .sorted(Comparator.comparingDouble(view -> -view.support()))
        .toList();
  }

  /** Tells whether the numbers of rows and of columns that hold a blob are both in a range. */
  private static boolean spans(Map<Point, Blob> blobs, int fewest, int most) {
    long columns = blobs.keySet().stream().mapToDouble(Point::x).distinct().count();
    long rows = blobs.keySet().stream().mapToDouble(Point::y).distinct().count();
    return Math.min(columns, rows) >= fewest && Math.max(columns, rows) <= most;
  }

  private Map<Point, Blob> around(Point middle) {
    Map<Point, Blob> part = new LinkedHashMap<>();
    for (Map.Entry<Point, Blob> blob : blobs.entrySet()) {
      Point place = blob.getKey().minus(middle);
      if (Math.abs(place.x()) <= 4 && Math.abs(place.y()) <= 4) {
        part.put(place, blob.getValue());
      }
    }
    return part;
  }

  /** Returns n if these are the cells of a grid of n by n, nearly all of them, or else 0. */
  int side(Picture picture) {
    int[] columns = new int[8 * REACH];
    int[] rows = new int[8 * REACH];
    blobs.forEach(
        (place, blob) -> {
          columns[Math.floorMod((int) place.x(), columns.length)] += blob.hole() ? 1 : 0;
          rows[Math.floorMod((int) place.y(), rows.length)] += blob.hole() ? 1 : 0;
        });
    int side = full(columns);
    boolean plain =
        regularity > 0.7 * size() && side * pitch > Math.min(picture.width, picture.height) / 4.0;
    return plain && side == full(rows) && size() > 0.85 * side * side ? side : 0;
  }

  private int full(int[] counts) {
    return (int) Arrays.stream(counts).filter(n -> 4 * n * n > blobs.size()).count();
  }

  int size() {
    return blobs.size();
  }

  /** Returns the share of the blobs that lie in a grid. */
  double shareIn(GridView view) {
    return (double) blobs.values().stream().filter(b -> view.covers(b.centre())).count() / size();
  }
}
