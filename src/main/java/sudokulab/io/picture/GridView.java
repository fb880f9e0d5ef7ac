package sudokulab.io.picture;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Map;

/** Where a 9x9 grid may lie in a picture, and which way up. */
final class GridView {
  /** Four quarter turns, and their mirror images. */
  static final int TURNS = 8;

  private static final int SHOWN_CELL = 64;

  private final Picture picture;

  /** The cells' corners, ten to a row. */
  private final Point[] corners;

  private final int blobs;
  private double lines = -1;

  private GridView(Picture picture, Point[] corners, int blobs) {
    this.picture = picture;
    this.corners = corners;
    this.blobs = blobs;
  }

  /** Fits a grid to blobs, which are keyed by their {@link #place}. */
  static GridView fitted(Picture picture, Map<Point, Blob> blobs) {
    Warp toPicture = new Warp(1e3, 1e2, 1e2);
    blobs.forEach((place, blob) -> toPicture.learn(place, blob.centre()));
    Point[] corners = new Point[100];
    Arrays.setAll(
        corners, i -> toPicture.apply(new Point(i % 10 - 4.5, Math.floorDiv(i, 10) - 4.5)));
    GridView view = new GridView(picture, corners, blobs.size());
    int level = 0;
    for (int turn = 1; turn < 4; turn++) {
      level = view.turned(turn).rightward() > view.turned(level).rightward() ? turn : level;
    }
    return view.turned(level);
  }

  private double rightward() {
    return corners[49].x() - corners[40].x();
  }

  /** Returns a cell's column and row, counted from the middle cell. */
  static Point place(int cell) {
    int row = cell / 9;
    return new Point(cell % 9 - 4, row - 4);
  }

  GridView turned(int turn) {
    Point[] turned = new Point[100];
    Arrays.setAll(turned, i -> corners[source(i, 10, turn)]);
    return new GridView(picture, turned, blobs);
  }

  /** Returns where an element of a turned square was before the turn. */
  static int source(int index, int side, int turn) {
    int x = turn < 4 ? index % side : side - 1 - index % side;
    int y = index / side;
    for (int quarter = 0; quarter < turn % 4; quarter++) {
      int oldX = x;
      x = y;
      y = side - 1 - oldX;
    }
    return y * side + x;
  }

  /** Returns a place in a cell, which spans 0 to 1 both ways. */
  Point at(int cell, double across, double down) {
    int corner = cell + cell / 9;
    Point top = corners[corner].towards(corners[corner + 1], across);
    return top.towards(corners[corner + 10].towards(corners[corner + 11], across), down);
  }

  Point middle() {
    return at(40, 0.5, 0.5);
  }

  /** Returns the side of a cell, in pixels. */
  double pitch() {
    return (corners[40].distance(corners[49]) + corners[4].distance(corners[94])) / 18;
  }

  /** Returns a place in the picture as cells right of and below the middle, roughly. */
  Point locate(Point point) {
    return point.minus(middle()).inUnitsOf(at(41, 0.5, 0.5).minus(middle()));
  }

  boolean covers(Point point) {
    Point place = locate(point);
    return Math.max(Math.abs(place.x()), Math.abs(place.y())) < 5;
  }

  /** Tells whether another view cuts out the same cells. Both must be as they were fitted. */
  boolean matches(GridView other) {
    for (int corner = 0; corner < corners.length; corner++) {
      if (corners[corner].distance(other.corners[corner]) > pitch() / 8) {
        return false;
      }
    }
    return true;
  }

  boolean shows(int cell) {
    return picture.contains(at(cell, 0.3, 0.3)) && picture.contains(at(cell, 0.7, 0.7));
  }

  /** Tells whether no whole row or column is cut off. */
  boolean inSight() {
    return shows(4) && shows(36) && shows(44) && shows(76);
  }

  /** Counts the blobs and the lines, which tells a grid from a view that is shifted against it. */
  double support() {
    return blobs + lines();
  }

  /** Counts the cells' sides that have a line, as a half each. */
  double lines() {
    if (lines < 0) {
      lines = 0;
      for (int i = 0; i < 100; i++) {
        lines += i % 10 < 9 ? line(corners[i], corners[i + 1]) : 0;
        lines += i < 90 ? line(corners[i], corners[i + 10]) : 0;
      }
    }
    return lines;
  }

  /** Returns up to 0.5 for a change of brightness across a side, all along it. */
  private double line(Point from, Point to) {
    Point side = to.minus(from);
    double spacing = from.distance(to) / 25;
    double darkest = 255;
    double lightest = 0;
    for (double off = -0.16; off < 0.17; off += 0.04) {
      double mean = 0;
      for (double along = 0.2; along < 0.9; along += 0.2) {
        Point on = from.towards(to, along);
        mean += picture.brightness(on.x() - off * side.y(), on.y() + off * side.x(), spacing) / 4;
      }
      darkest = mean < darkest ? mean : darkest;
      lightest = mean > lightest ? mean : lightest;
    }
    return Math.min(10, lightest - darkest) / 20;
  }

  CellImage cell(int cell, Crop crop) {
    int side = CellImage.SIDE;
    double spacing = pitch() * crop.side() / side;
    float[] pixels = new float[side * side];
    for (int y = 0; y < side; y++) {
      Point start = crop.at(0, (y + 0.5) / side);
      Point left = at(cell, start.x(), start.y());
      Point right = at(cell, start.x() + crop.side(), start.y());
      for (int x = 0; x < side; x++) {
        Point point = left.towards(right, (x + 0.5) / side);
        pixels[y * side + x] = picture.brightness(point.x(), point.y(), spacing);
      }
    }
    return new CellImage(pixels);
  }

  /**
   * Returns the brightness at a place in a cell, for samples that are {@code spacing} pixels apart.
   */
  float brightness(int cell, double across, double down, double spacing) {
    Point point = at(cell, across, down);
    return picture.brightness(point.x(), point.y(), spacing);
  }

  int colour(int cell, double across, double down) {
    return picture.colour(at(cell, across, down));
  }

  /** Returns the grid alone, upright and square, so that each cell takes a ninth each way. */
  BufferedImage straightened() {
    int side = 9 * SHOWN_CELL;
    BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < side; y++) {
      for (int x = 0; x < side; x++) {
        int cell = y / SHOWN_CELL * 9 + x / SHOWN_CELL;
        int mean = 0;
        for (int quarter = 0; quarter < 4; quarter++) {
          double across = (x % SHOWN_CELL + (quarter % 2 == 0 ? 0.25 : 0.75)) / SHOWN_CELL;
          double down = (y % SHOWN_CELL + (quarter < 2 ? 0.25 : 0.75)) / SHOWN_CELL;
          mean += (colour(cell, across, down) >> 2) & 0x3f3f3f;
        }
        image.setRGB(x, y, mean);
      }
    }
    return image;
  }
}
