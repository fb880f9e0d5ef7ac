package sudokulab.io.picture;

import static sudokulab.io.picture.CellImage.SIDE;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A square in a cell, which spans 0 to 1 both ways. The network takes anything small for a pencil
 * mark, so a grid whose digits are all small is shown to it cropped.
 */
record Crop(Point centre, double side) {
  static final Crop WHOLE = new Crop(new Point(0.5, 0.5), 1);

  private static final double SMALL = 0.4;

  /** How many of the largest marks stand for the digits. A puzzle has at least 17. */
  private static final int DIGITS = 15;

  /**
   * Returns the part of every cell in which a digit takes up half the height, if they are small.
   */
  static Crop forDigits(List<CellImage> cells, float usualContrast) {
    List<Crop> marks =
        cells.stream()
            .filter(cell -> cell.contrast() > usualContrast / 2)
            .map(Crop::aroundMark)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparingDouble(mark -> -mark.side))
            .limit(DIGITS)
            .toList();
    if (marks.size() < DIGITS || median(marks, Crop::side) > SMALL) {
      return WHOLE;
    }
    Point centre = new Point(median(marks, m -> m.centre.x()), median(marks, m -> m.centre.y()));
    boolean cageSums = centre.distance(WHOLE.centre) > 0.22;
    return cageSums ? WHOLE : new Crop(centre, Math.max(0.4, 2 * median(marks, Crop::side)));
  }

  private static double median(List<Crop> marks, ToDoubleFunction<Crop> measure) {
    return marks.stream().mapToDouble(measure).sorted().toArray()[marks.size() / 2];
  }

  /** Returns the square around the ink in a cell's middle, or null if that runs out of the cell. */
  static @Nullable Crop aroundMark(CellImage cell) {
    float[] ink = cell.normalized(0);
    int left = SIDE;
    int right = 0;
    int top = SIDE;
    int bottom = 0;
    Deque<Integer> waiting = new ArrayDeque<>(List.of(cell.inkiest()));
    while (!waiting.isEmpty()) {
      int at = waiting.pop();
      left = Math.min(left, at % SIDE);
      right = Math.max(right, at % SIDE);
      top = Math.min(top, at / SIDE);
      bottom = Math.max(bottom, at / SIDE);
      if (Math.min(left, top) == 0 || Math.max(right, bottom) == SIDE - 1) {
        return null;
      }
      for (int i = 0; i < 9; i++) {
        int next = at + (i / 3 - 1) * SIDE + i % 3 - 1;
        if (ink[next] > 0.35) {
          ink[next] = 0;
          waiting.push(next);
        }
      }
    }
    Point centre = new Point((left + right + 1) / (2.0 * SIDE), (top + bottom + 1) / (2.0 * SIDE));
    return new Crop(centre, (Math.max(right - left, bottom - top) + 0.5) / SIDE);
  }

  /** Returns where a place in this square is in the cell. */
  Point at(double across, double down) {
    return new Point(centre.x() + (across - 0.5) * side, centre.y() + (down - 0.5) * side);
  }
}
