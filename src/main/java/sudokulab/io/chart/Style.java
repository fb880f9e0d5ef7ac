package sudokulab.io.chart;

import java.util.List;

/**
 * How a series looks. Series differ in their marks and dashes as well as in colour, so a chart can
 * be read in grey. The lengths of the three lists have no common factor, so no two styles are
 * alike.
 */
record Style(int number) {
  /** After Okabe and Ito's colours for the colour-blind, made darker for thin lines. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#008561", "#b8508a", "#8a6d00", "#6a51c4", "#3a8fb7");

  private static final List<String> DASHES = List.of("none", "7 3", "2 2", "9 2 2 2", "4 5");

  /**
   * A regular polygon or a star.
   *
   * @param degrees how far its first corner is turned from the top
   * @param inner the radius of every second corner, as a share of the others' radius
   * @param size makes all shapes look equally large
   */
  private record Shape(int corners, int degrees, double inner, double size) {}

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(12, 0, 1, 1),
          new Shape(4, 45, 1, 1.25),
          new Shape(3, 0, 1, 1.4),
          new Shape(4, 0, 0.75, 1.45),
          new Shape(3, 180, 1, 1.4),
          new Shape(10, 0, 0.45, 1.6),
          new Shape(3, 90, 1, 1.4),
          new Shape(8, 45, 0.35, 1.7),
          new Shape(3, 270, 1, 1.4));

  /** Returns the attributes of the series' group. A dark page changes the colour by the class. */
  String colour() {
    int colour = number % COLOURS.size();
    return number < 0
        ? "class=\"guide\""
        : "class=\"series colour" + colour + "\" color=\"" + COLOURS.get(colour) + "\"";
  }

  /** Returns the attributes of its line. */
  String line() {
    String dashes =
        number < 0 ? (number == Series.LIMIT ? "1 3" : "none") : DASHES.get(number % DASHES.size());
    return "fill=\"none\" stroke=\"currentColor\" stroke-width=\"%s\" stroke-dasharray=\"%s\""
        .formatted(number == Series.GUIDE ? "0.6" : number < 0 ? "1" : "1.6", dashes);
  }

  /** Returns the outline of one mark, as a path that starts from the mark's centre. */
  String mark(double radius) {
    Shape shape = SHAPES.get(Math.floorMod(number, SHAPES.size()));
    StringBuilder path = new StringBuilder();
    double lastX = 0;
    double lastY = 0;
    for (int corner = 0; corner < shape.corners(); corner++) {
      double angle = Math.toRadians(shape.degrees() + 360.0 * corner / shape.corners());
      double length = radius * shape.size() * (corner % 2 == 1 ? shape.inner() : 1);
      double x = Math.rint(10 * length * Math.sin(angle)) / 10;
      double y = Math.rint(-10 * length * Math.cos(angle)) / 10;
      path.append(corner == 0 ? "m" : " ").append(Xml.pair(x - lastX, y - lastY));
      lastX = x;
      lastY = y;
    }
    return path + "z";
  }
}
