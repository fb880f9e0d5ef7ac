package sudokulab.io.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD;

import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.grid.Rules;
import sudokulab.run.PictureSolver;

/** What is read from drawn pictures, and what is said about it. */
class ReadingTest {
  static List<Reading> read(byte[] file) throws IOException {
    return PictureReader.read(file, Rules.classic(9), PictureSolver::count);
  }

  static Reading only(Sketch sketch) throws IOException {
    List<Reading> readings = read(sketch.as("png"));
    assertThat(readings).hasSize(1);
    return readings.get(0);
  }

  static void assertReadQuietly(Reading reading, String givens) {
    assertThat(reading.givens()).hasToString(givens);
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.doubtful()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"45, 1", "100, 1", "180, 1", "270, -1"})
  void aGridIsReadAtAnyAngleAndInAMirror(int degrees, int mirror) throws IOException {
    Sketch sketch = new Sketch(14, 14, 36, Color.WHITE);
    sketch.pen.translate(6, 6);
    sketch.pen.rotate(Math.toRadians(degrees));
    sketch.pen.scale(mirror, 1);
    sketch.pen.translate(-4.5, -4.5);
    sketch.pen.setColor(Color.YELLOW);
    sketch.pen.fill(new Rectangle2D.Double(8, 0, 1, 1));
    sketch.pen.setColor(Color.BLACK);
    Reading reading = read(sketch.grid(EASY).as("jpeg")).get(0);
    assertReadQuietly(reading, EASY);
    BufferedImage upright = reading.picture().get();
    int cell = upright.getWidth() / 9;
    assertThat(new Color(upright.getRGB(8 * cell + cell / 6, cell / 6)).getBlue()).isLessThan(99);
  }

  @Test
  void aDarkAppWithNoLinesIsToldFromItsKeypadAndPencilMarks() throws IOException {
    Sketch sketch = new Sketch(11, 15, 50, new Color(0x121212));
    sketch.pen.setColor(new Color(0x283850));
    sketch.pen.fill(new Rectangle2D.Double(0, 4, 9, 1));
    sketch.pen.setColor(Color.LIGHT_GRAY);
    for (int key = 0; key < 9; key++) {
      sketch.text(String.valueOf(key + 1), key + 0.5, 11.5, 0.55);
    }
    int blank = EASY.indexOf('.');
    sketch.text("1", blank + 0.2, 0.2, 0.2).text("5", blank + 0.5, 0.5, 0.2);
    assertReadQuietly(only(sketch.digits(EASY)), EASY);
  }

  @Test
  void aGridSeenFromALowAngleIsRead() throws IOException {
    Sketch sketch = new Sketch(13, 8, 50, Color.WHITE);
    sketch.pen.scale(1, 0.65);
    sketch.pen.shear(0.15, 0);
    assertThat(only(sketch.grid(EASY)).givens()).hasToString(EASY);
  }

  @Test
  void smallDigitsAreToldFromSmallerPencilMarks() throws IOException {
    Sketch sketch = new Sketch(11, 11, 70, Color.WHITE).lines(9);
    for (int cell = 0; cell < 81; cell++) {
      boolean given = EASY.charAt(cell) != '.';
      String text = given ? EASY.substring(cell, cell + 1) : "5";
      sketch.text(text, cell % 9 + 0.5, cell / 9 + 0.5, given ? 0.26 : 0.15);
    }
    assertReadQuietly(only(sketch), EASY);
  }

  @Test
  void givensThatTouchOnlyAtCornersNeedNoLines() throws IOException {
    StringBuilder cells = new StringBuilder(EASY_SOLUTION);
    for (int cell = 1; cell < 81; cell += 2) {
      cells.setCharAt(cell, '.');
    }
    assertThat(only(Sketch.page().digits(cells.toString())).givens()).hasToString("" + cells);
  }

  /** Only the first few lattices are read, and those along the diagonals come in copies. */
  @Test
  void givensThatTouchOnlyAtCornersAreTriedEarly() {
    List<Blob> blobs = new ArrayList<>();
    for (int cell = 0; cell < 81; cell += 2) {
      Point place = GridView.place(cell);
      blobs.add(new Blob(new Point(200 + 40 * place.x(), 200 + 40 * place.y()), 20, 99, false));
    }
    Picture blank = new Picture(400, 400, new int[400 * 400]);
    assertThat(Lattice.among(blobs).subList(0, 2))
        .flatMap(lattice -> lattice.views(blank))
        .anyMatch(view -> Math.abs(view.pitch() - 40) < 1);
  }

  @Test
  void aThumbnailIsRead() throws IOException {
    assertThat(only(new Sketch(11, 11, 14, Color.WHITE).grid(HARD)).givens()).hasToString(HARD);
  }

  /** Java can write none of these kinds, so the sample is stored as each. */
  @ParameterizedTest
  @ValueSource(strings = {"lossy.webp", "lossless.webp", "cmyk.jpg"})
  void rarerKindsOfFileAreRead(String name) throws IOException {
    try (InputStream in = ReadingTest.class.getResourceAsStream(name)) {
      assertReadQuietly(read(in.readAllBytes()).get(0), EASY);
    }
  }

  @Test
  void aPlayersEntriesAreLeftOutAndNamed() throws IOException {
    Sketch sketch = Sketch.page().grid(EASY);
    sketch.pen.setColor(new Color(0x2060d0));
    int first = EASY.indexOf('.');
    int last = EASY.lastIndexOf('.');
    for (int cell : List.of(first, last)) {
      sketch.text(EASY_SOLUTION.substring(cell, cell + 1), cell % 9 + 0.5, cell / 9 + 0.5, 0.55);
    }
    Reading reading = only(sketch);
    assertThat(reading.givens()).hasToString(EASY);
    assertThat(reading.seen().filledCount()).isEqualTo(reading.givens().filledCount() + 2);
    assertThat(reading.doubtful()).containsExactly(first, last);
    assertThat(reading.message()).contains("player's entries", reading.givens().cellName(last));
  }

  @ParameterizedTest
  @CsvSource({"0xffffff, 0xe0e0e0, 0x000000", "0x101010, 0x303030, 0xffffff"})
  void entriesAreToldFromGivensOnShadedCells(int paper, int shade, int ink) throws IOException {
    Sketch sketch = new Sketch(11, 11, 40, new Color(paper));
    sketch.fill(new Color(shade), cell -> EASY.charAt(cell) != '.').pen.setColor(new Color(ink));
    Reading reading = only(sketch.grid(EASY_SOLUTION));
    assertThat(reading.givens()).hasToString(EASY);
    assertThat(reading.seen()).hasToString(EASY_SOLUTION);
    assertThat(reading.message()).contains("unshaded", "player's entries");
  }

  @Test
  void aHighlightDoesNotHideWhichCellsAreShaded() throws IOException {
    Sketch sketch = Sketch.page().fill(new Color(0xe0e0e0), cell -> EASY.charAt(cell) != '.');
    sketch.fill(new Color(0x40f0b000, true), cell -> cell / 9 == 4 || cell % 9 == 1);
    String played = EASY_SOLUTION.substring(0, 54) + EASY.substring(54);
    assertThat(only(sketch.grid(played)).givens()).hasToString(EASY);
  }

  @Test
  void shadeThatIsDecorationMarksNoGivens() throws IOException {
    Color grey = new Color(0xe0e0e0);
    Sketch boxes = Sketch.page().fill(grey, cell -> cell / 27 != cell % 9 / 3);
    assertReadQuietly(only(boxes.grid(EASY_SOLUTION)), EASY_SOLUTION);
    String played = EASY_SOLUTION.substring(0, 72) + ".".repeat(9);
    Sketch chessboard = Sketch.page().fill(grey, cell -> cell % 2 == 0);
    assertReadQuietly(only(chessboard.grid(played)), played);
  }

  @Test
  void manyEntriesInAnotherColourMayAlsoHaveTheirOwnPaper() throws IOException {
    Sketch sketch = Sketch.page().fill(new Color(0xffffa0), cell -> EASY.charAt(cell) == '.');
    sketch.grid(EASY).pen.setColor(new Color(0x2060d0));
    for (int cell = EASY.indexOf('.'); cell >= 0; cell = EASY.indexOf('.', cell + 1)) {
      sketch.text(EASY_SOLUTION.substring(cell, cell + 1), cell % 9 + 0.5, cell / 9 + 0.5, 0.55);
    }
    assertThat(only(sketch).givens()).hasToString(EASY);
  }

  @Test
  void aBlottedCellIsNamed() throws IOException {
    Sketch sketch = Sketch.page().grid(EASY);
    sketch.pen.fill(new Ellipse2D.Double(4.22, 4.2, 0.56, 0.6));
    assertThat(only(sketch).doubtful()).containsExactly(40);
  }

  @Test
  void aPuzzleThatItsGivensDoNotSettleMayBeAVariant() throws IOException {
    String few = ".".repeat(18) + EASY.substring(18);
    Reading reading = only(Sketch.page().grid(few));
    assertThat(reading.givens()).hasToString(few);
    assertThat(reading.message()).contains("several solutions", "variant");
  }

  @Test
  void gridsSideBySideAreAllReadInOrder() throws IOException {
    Sketch sketch = new Sketch(21, 11, 36, Color.WHITE).grid(HARD);
    sketch.pen.translate(10, 0);
    List<Reading> readings = read(sketch.grid(EASY).as("png"));
    assertThat(readings).map(r -> r.givens().toString()).containsExactly(HARD, EASY);
    assertThat(readings.get(1).message()).contains("grid 2 of 2");
  }

  @Test
  void aSmallerPuzzleIsPassedOverAloud() throws IOException {
    Sketch sketch = new Sketch(17, 11, 50, Color.WHITE).grid(HARD);
    sketch.pen.translate(10, 0);
    sketch.pen.scale(0.55, 0.55);
    Reading reading = only(sketch.grid(EASY));
    assertThat(reading.givens()).hasToString(HARD);
    assertThat(reading.message()).contains("skipped");
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 12})
  void aGridOfAnotherSizeIsRefused(int size) throws IOException {
    StringBuilder cells = new StringBuilder();
    for (int cell = 0; cell < size * size; cell++) {
      int digit = (cell % size + cell / size * 3 + cell / size / (size / 3)) % size;
      cells.append(cell % 5 < 2 ? '.' : "123456789ABC".charAt(digit));
    }
    byte[] file = new Sketch(14, 14, 36, Color.WHITE).grid(cells.toString()).as("png");
    assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining(size + "x" + size);
  }

  @Test
  void aSixBySixWithNoLinesIsNotTakenForPartOfANineByNine() throws IOException {
    Sketch sketch = new Sketch(14, 14, 36, Color.WHITE);
    sketch.pen.translate(3, 3);
    byte[] file = sketch.digits("12.45.4.61.323.5.15.4.31.12.4564.3.2").as("png");
    assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining("9x9");
  }

  @Test
  void aKillerWithNoGivensIsRefused() throws IOException {
    Sketch sketch = Sketch.page().lines(9);
    for (int cell = 0; cell < 81; cell += 2) {
      sketch.text(String.valueOf(3 + cell % 17), cell % 9 + 0.25, cell / 9 + 0.22, 0.2);
    }
    byte[] file = sketch.as("png");
    assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining("killer");
  }
}
