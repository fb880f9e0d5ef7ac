package sudokulab.io.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static sudokulab.Samples.EASY;
import static sudokulab.io.picture.ReadingTest.assertReadQuietly;
import static sudokulab.io.picture.ReadingTest.only;
import static sudokulab.io.picture.ReadingTest.read;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which pictures are said to have cages. */
class CagesTest {
  private static final BasicStroke DASHES =
      new BasicStroke(
          0.025f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {0.07f}, 0);

  private final Sketch sketch = new Sketch(11, 11, 60, Color.WHITE);

  /** Outlines cages of three cells in a row. */
  private void outline(int cages, int size) {
    sketch.pen.setStroke(DASHES);
    for (int cell = 0; cell < 3 * cages; cell += 3) {
      sketch.pen.draw(new Rectangle2D.Double(cell % size + 0.1, cell / size + 0.1, 2.8, 0.8));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 27})
  void outlinesAreNamedThoughTheGivensHaveOneSolution(int cages) throws IOException {
    outline(cages, 9);
    Reading reading = only(sketch.grid(EASY));
    assertThat(reading.givens()).hasToString(EASY);
    assertThat(reading.message()).contains("has cages");
  }

  @Test
  void sumsAreEnoughAndExplainSeveralSolutions() throws IOException {
    for (int cell = 0; cell < 81; cell += 2) {
      sketch.text(String.valueOf(10 + cell % 13), cell % 9 + 0.2, cell / 9 + 0.16, 0.15);
    }
    Reading reading = only(sketch.grid(".".repeat(18) + EASY.substring(18)));
    assertThat(reading.message()).contains("has cages").doesNotContain("several solutions");
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 9})
  void cagesWithNoGivensAreRefusedByName(int size) throws IOException {
    outline(size * size / 3, size);
    byte[] file = sketch.lines(size).as("png");
    assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining("has cages");
  }

  @Test
  void dashedLinesOfTheGridAreNoCages() throws IOException {
    sketch.pen.setStroke(DASHES);
    for (int line = 0; line <= 9; line++) {
      sketch.pen.draw(new Line2D.Double(line, 0, line, 9));
      sketch.pen.draw(new Line2D.Double(0, line, 9, line));
    }
    assertReadQuietly(only(sketch.digits(EASY)), EASY);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 12})
  void theJaggedEdgesOfSlantedLinesAreNoCages(int degrees) throws IOException {
    sketch.pen.setRenderingHint(
        RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    sketch.pen.rotate(Math.toRadians(degrees), 4.5, 4.5);
    assertReadQuietly(only(sketch.grid(EASY)), EASY);
  }

  @Test
  void pencilMarksInTheCornersAreNoSums() throws IOException {
    for (int cell = EASY.indexOf('.'); cell >= 0; cell = EASY.indexOf('.', cell + 1)) {
      sketch.text("12", cell % 9 + 0.2, cell / 9 + 0.16, 0.15);
    }
    assertReadQuietly(only(sketch.grid(EASY)), EASY);
  }
}
