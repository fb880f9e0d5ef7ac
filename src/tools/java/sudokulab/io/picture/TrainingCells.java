package sudokulab.io.picture;

import static sudokulab.io.picture.CellImage.SIDE;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Paints cells as papers and apps do, and spoils them as cameras do. The cell is the unit square
 * around the origin. A tone is 0 for paper and 1 for the usual ink.
 */
final class TrainingCells {
  private static final int PAPER = 150;
  private static final int CONTRAST = 70;

  private final List<Map<Character, Shape>> fonts;
  private final Random random;
  private final BufferedImage canvas = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
  private final Graphics2D pen = canvas.createGraphics();
  private Map<Character, Shape> font = Map.of();

  TrainingCells(List<Map<Character, Shape>> fonts, Random random) {
    this.fonts = fonts;
    this.random = random;
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  /** Returns the network's input for a new cell with this label. */
  float[] paint(int label) {
    font = fonts.get(random.nextInt(chance(0.4) ? TrainingFonts.COMMON : fonts.size()));
    boolean photo = chance(0.5);
    double height = chance(0.7) ? between(0.37, 0.66) : between(0.3, 0.86);
    misalign();
    lines();
    double ink = chance(0.15) ? between(0.35, 1) : 1;
    if (photo && chance(0.25)) {
      tone(between(0.03, 0.2) * ink);
      glyph(digit(), between(-0.4, 0.4), between(-0.4, 0.4), between(0.3, 0.9), 4);
    }
    tone(!photo && chance(0.3) ? highlight() : ink);
    if (label == Network.OTHER) {
      other(height);
    } else if (label != Network.EMPTY) {
      glyph((char) ('0' + label), 0, 0, height, 0);
    } else if (chance(photo ? 0.15 : 0.6)) {
      pencilMarks();
    }
    clutter(height);
    double blur = photo ? between(0.4, 0.6 + height * 2.6) : between(0.2, 0.4 + height);
    CellImage cell = new CellImage(spoiled(blur, photo ? between(0, 5) * ink : between(0, 1)));
    // Blur thins the ink of the grid's other digits too.
    return cell.normalized((float) (CONTRAST * between(0.7, 1.2) / Math.max(1, blur)));
  }

  private void misalign() {
    pen.setTransform(new AffineTransform());
    tone(0);
    pen.fillRect(0, 0, SIDE, SIDE);
    pen.translate(SIDE * (0.5 + around(0.055)), SIDE * (0.5 + around(0.055)));
    pen.rotate(around(0.04));
    pen.scale(SIDE * between(0.92, 1.1), SIDE * between(0.92, 1.1));
  }

  /** Draws the cell's sides, and shades its neighbours. They shift, as digits sit off centre. */
  private void lines() {
    AffineTransform centred = pen.getTransform();
    pen.translate(around(0.03), around(0.04));
    for (int side = 0; side < 4; side++) {
      pen.rotate(Math.PI / 2);
      if (chance(0.12)) {
        tone(between(-1, 1));
        pen.fill(new Rectangle2D.Double(0.5, -1, 1, 2));
      }
      if (chance(0.85)) {
        double width = chance(0.35) ? between(0.05, 0.17) : between(0.01, 0.05);
        tone(chance(0.1) ? between(-1, 0) : between(0.1, 1.7));
        pen.fill(new Rectangle2D.Double(0.5 - width / 2, -1, width, 2));
      }
    }
    pen.setTransform(centred);
  }

  /** Draws an app's disc, tile or frame, and returns a tone that shows on it. */
  private double highlight() {
    double side = between(0.74, 1);
    double corner = chance(0.5) ? side : between(0, 0.4);
    Shape shape = new RoundRectangle2D.Double(-side / 2, -side / 2, side, side, corner, corner);
    double tone = between(-1, 1.2);
    tone(tone);
    if (chance(0.35)) {
      pen.setStroke(new BasicStroke((float) between(0.02, 0.09)));
      pen.draw(shape);
      return 1;
    }
    pen.fill(shape);
    return tone + (tone > 0.45 ? -1 : 1) * between(0.55, 1.1);
  }

  private void pencilMarks() {
    if (chance(0.4)) {
      tone(between(0.4, 1));
    }
    double height = between(0.13, 0.26);
    if (chance(0.7)) {
      double step = between(Math.max(0.23, height * 1.15), 0.33);
      double share = between(0.1, 0.8);
      for (int mark = 0; mark < 9; mark++) {
        if (chance(share)) {
          glyph((char) ('1' + mark), (mark % 3 - 1) * step, (mark / 3 - 1) * step, height, 0);
        }
      }
    } else {
      int count = 1 + random.nextInt(5);
      double y = chance(0.5) ? 0 : between(-0.35, -0.2);
      for (int mark = 0; mark < count; mark++) {
        glyph(digit(), (mark - (count - 1) / 2.0) * height * 0.78, y, height * 0.95, 0);
      }
    }
  }

  private void other(double height) {
    double kind = random.nextDouble();
    if (kind < 0.68) {
      char digit = digit();
      int turn = 1 + random.nextInt(7);
      // Upside down or mirrored, these look like a digit, and a quarter turn makes them none.
      boolean alike = "18".indexOf(digit) >= 0 || (turn == 2 && "69".indexOf(digit) >= 0);
      boolean mirrored = turn == 6 && digit == '3';
      glyph(digit, 0, 0, height, alike || mirrored ? turn | 1 : turn);
    } else if (kind < 0.83) {
      String letters = TrainingFonts.LETTERS;
      glyph(letters.charAt(random.nextInt(letters.length())), 0, 0, height, 0);
    } else if (kind < 0.93) {
      glyph(chance(0.6) ? '1' : digit(), -height * 0.36, 0, height, 0);
      glyph(digit(), height * 0.36, 0, height, 0);
    } else {
      for (int blot = 0; blot < 3; blot++) {
        double size = between(0.3, 0.5);
        pen.fill(new Ellipse2D.Double(between(-0.35, -0.05), between(-0.35, -0.05), size, size));
      }
    }
  }

  /** Adds what changes no label: a neighbour's digit, a note in the corner, a dot, a crease. */
  private void clutter(double height) {
    if (chance(0.3)) {
      int side = random.nextBoolean() ? 1 : -1;
      glyph(digit(), 0, side * between(0.85, 1), height, 0);
    }
    if (chance(0.06)) {
      glyph(digit(), between(-0.38, -0.3), between(-0.38, -0.3), between(0.12, 0.2), 0);
    }
    if (chance(0.1)) {
      double size = between(0.03, 0.12);
      pen.fill(new Ellipse2D.Double(around(0.2), around(0.2), size, size));
    }
    if (chance(0.07)) {
      tone(between(-0.4, 0.4));
      pen.rotate(between(0, Math.PI));
      pen.setStroke(new BasicStroke((float) between(0.01, 0.07)));
      pen.draw(new Line2D.Double(-1, around(0.25), 1, around(0.25)));
    }
  }

  /** Draws a character after {@code turn} quarter turns; from 4 on it is mirrored too. */
  private void glyph(char c, double x, double y, double height, int turn) {
    AffineTransform before = pen.getTransform();
    pen.translate(x, y);
    pen.rotate(turn * Math.PI / 2);
    pen.scale(height * between(0.72, 1.18) * (turn < 4 ? 1 : -1), height);
    pen.shear(chance(0.06) ? between(-0.25, 0) : around(0.03), 0);
    Shape shape = restyled(font.get(c));
    pen.fill(shape);
    if (height > 0.3 && chance(0.2)) {
      pen.setStroke(new BasicStroke((float) between(0.01, 0.08), 1, BasicStroke.JOIN_ROUND));
      pen.draw(shape);
    }
    pen.setTransform(before);
  }

  /** Moves a character's waist and tapers it, as other fonts would. */
  private Shape restyled(Shape shape) {
    double waist = around(0.17);
    double taper = around(0.12);
    Path2D path = new Path2D.Double();
    double[] at = new double[6];
    for (PathIterator each = shape.getPathIterator(null, 0.005); !each.isDone(); each.next()) {
      int segment = each.currentSegment(at);
      double x = at[0] * (1 + taper * at[1]);
      double y = at[1] + waist * (0.25 - at[1] * at[1]);
      switch (segment) {
        case PathIterator.SEG_MOVETO -> path.moveTo(x, y);
        case PathIterator.SEG_LINETO -> path.lineTo(x, y);
        default -> path.closePath();
      }
    }
    return path;
  }

  /** Returns the canvas with blur, grain, sharpening, uneven light, and perhaps in negative. */
  private float[] spoiled(double blur, double grain) {
    int[] rgb = (int[]) canvas.getRaster().getDataElements(0, 0, SIDE, SIDE, null);
    float[] pixels = new float[rgb.length];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (rgb[i] & 0xff) + (float) (between(-2, 2) * grain * blur);
    }
    pixels = blurred(blurred(pixels, blur * between(0.8, 1.15)), blur * between(0.8, 1.15));
    if (chance(0.25)) {
      float sharpening = (float) between(0, 0.5);
      Layer.addMultiple(pixels, -sharpening, blurred(blurred(pixels, 1.8), 1.8));
    }
    double acrossX = around(grain / 12);
    double acrossY = around(grain / 12);
    int sign = chance(0.5) ? 1 : -1;
    for (int i = 0; i < pixels.length; i++) {
      double light = acrossX * (i % SIDE) + acrossY * (i / SIDE) + between(-0.4, 0.4) * grain;
      pixels[i] = sign * (pixels[i] + (float) light);
    }
    return pixels;
  }

  /** Blurs the rows and transposes, so that two calls blur both ways. */
  private static float[] blurred(float[] pixels, double sigma) {
    int reach = (int) Math.ceil(2 * sigma);
    float[] weights = new float[2 * reach + 1];
    float total = 0;
    for (int d = -reach; d <= reach; d++) {
      weights[d + reach] = (float) StrictMath.exp(-d * d / (2 * sigma * sigma));
      total += weights[d + reach];
    }
    float[] blurred = new float[pixels.length];
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        float sum = 0;
        for (int d = -reach; d <= reach; d++) {
          sum += weights[d + reach] * pixels[y * SIDE + Math.max(0, Math.min(SIDE - 1, x + d))];
        }
        blurred[x * SIDE + y] = sum / total;
      }
    }
    return blurred;
  }

  private void tone(double tone) {
    int grey = (int) (PAPER - CONTRAST * tone);
    pen.setColor(new Color(grey, grey, grey));
  }

  private char digit() {
    return (char) ('1' + random.nextInt(9));
  }

  private boolean chance(double probability) {
    return random.nextFloat() < probability;
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextFloat();
  }

  private double around(double deviation) {
    return deviation * random.nextGaussian();
  }
}
