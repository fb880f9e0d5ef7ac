package sudokulab.io.picture;

import static org.junit.jupiter.api.Assumptions.abort;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A picture for a test to draw on, in units of a cell. Where there is no font, the test skips. */
public final class Sketch {
  final Graphics2D pen;
  private final BufferedImage image;

  /** Starts with the origin one cell in from the top left. */
  Sketch(int columns, int rows, int cellPixels, Color paper) {
    int type = paper.getAlpha() == 255 ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB;
    image = new BufferedImage(columns * cellPixels, rows * cellPixels, type);
    pen = image.createGraphics();
    pen.setBackground(paper);
    pen.clearRect(0, 0, image.getWidth(), image.getHeight());
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.scale(cellPixels, cellPixels);
    pen.translate(1, 1);
    pen.setColor(Color.BLACK);
  }

  /** Returns white paper with room for one grid. */
  public static Sketch page() {
    return new Sketch(11, 11, 40, Color.WHITE);
  }

  public Sketch grid(String cells) {
    return lines((int) Math.sqrt(cells.length())).digits(cells);
  }

  Sketch lines(int size) {
    for (int line = 0; line <= size; line++) {
      pen.setStroke(new BasicStroke(line % 3 == 0 ? 0.07f : 0.03f));
      pen.draw(new Line2D.Double(line, 0, line, size));
      pen.draw(new Line2D.Double(0, line, size, line));
    }
    return this;
  }

  /** Paints some cells of a 9x9 grid. */
  Sketch fill(Color colour, IntPredicate cells) {
    Color before = pen.getColor();
    pen.setColor(colour);
    IntStream.range(0, 81).filter(cells).forEach(c -> pen.fillRect(c % 9, c / 9, 1, 1));
    pen.setColor(before);
    return this;
  }

  Sketch digits(String cells) {
    int size = (int) Math.sqrt(cells.length());
    for (int cell = 0; cell < cells.length(); cell++) {
      if (cells.charAt(cell) != '.' && cells.charAt(cell) != '0') {
        text(cells.substring(cell, cell + 1), cell % size + 0.5, cell / size + 0.5, 0.55);
      }
    }
    return this;
  }

  Sketch text(String text, double x, double y, double height) {
    Shape shape = outline(text);
    Rectangle2D box = shape.getBounds2D();
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.scale(height / box.getHeight(), height / box.getHeight());
    place.translate(-box.getCenterX(), -box.getCenterY());
    pen.fill(place.createTransformedShape(shape));
    return this;
  }

  private Shape outline(String text) {
    try {
      Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 100);
      Shape shape = font.createGlyphVector(pen.getFontRenderContext(), text).getOutline();
      return font.canDisplay('1') ? shape : abort("no font has digits");
    } catch (RuntimeException | LinkageError | InternalError e) {
      return abort("no fonts are installed: " + e);
    }
  }

  public byte[] as(String format) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, format, bytes);
    return bytes.toByteArray();
  }
}
