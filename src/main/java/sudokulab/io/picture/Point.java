package sudokulab.io.picture;

/** A place or a step, in pixels or in cells. */
record Point(double x, double y) {
  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  double distance(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  Point towards(Point other, double share) {
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  /** Returns this step in units of another: along it, and at a right angle to it. */
  Point inUnitsOf(Point unit) {
    double square = unit.x * unit.x + unit.y * unit.y;
    return new Point((x * unit.x + y * unit.y) / square, (y * unit.x - x * unit.y) / square);
  }

  Point rounded() {
    return new Point((double) Math.round(x), (double) Math.round(y));
  }

  // A record's own equals and hashCode take tens of milliseconds to link.
  @Override
  public boolean equals(Object other) {
    return other instanceof Point point && x == point.x && y == point.y;
  }

  @Override
  public int hashCode() {
    return (int) (x * 67 + y);
  }
}
