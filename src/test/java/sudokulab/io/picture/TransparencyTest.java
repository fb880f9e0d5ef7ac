package sudokulab.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.HARD;
import static sudokulab.io.picture.ReadingTest.assertReadQuietly;
import static sudokulab.io.picture.ReadingTest.only;
import static sudokulab.io.picture.ReadingTest.read;

import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Pictures with a transparent background. */
class TransparencyTest {
  @ParameterizedTest
  @CsvSource({"0x000000, 0xe8e8e8", "0xffffff, 0x202020"})
  void inkOfAnyColourIsReadBesideOpaqueCells(int ink, int paper) throws IOException {
    Sketch sketch = new Sketch(11, 11, 40, new Color(0, true));
    sketch.fill(new Color(paper), cell -> cell / 27 == cell % 9 / 3).pen.setColor(new Color(ink));
    assertReadQuietly(only(sketch.grid(HARD)), HARD);
  }

  /** Each is docs/picture.png, saved by libwebp 1.6 with method 0, which shortens its palette. */
  @ParameterizedTest
  @ValueSource(strings = {"transparent-lossy.webp", "transparent-lossless.webp"})
  void aWebpIsReadLikeItsOpaqueTwin(String name) throws IOException {
    Reading twin = read(Files.readAllBytes(Path.of("docs/picture.png"))).get(0);
    try (InputStream in = TransparencyTest.class.getResourceAsStream(name)) {
      assertReadQuietly(read(in.readAllBytes()).get(0), twin.givens().toString());
    }
  }

  /** The stored pixels are 1 to 9, in three rows. Only the corners are decoded. */
  @ParameterizedTest
  @CsvSource({"0, 1, 3, 7, 9", "1, 1, 6, 12, 29", "2, 1, 6, 12, 21", "3, 1, 6, 12, 45"})
  void uncompressedAlphaIsUnfilteredAndThinned(int filter, int a, int b, int c, int d)
      throws IOException {
    String file = "RIFF\26\0\0\0WEBPALPH\12\0\0\0" + (char) (filter << 2) + "\1\2\3\4\5\6\7\10\11";
    WritableRaster alpha = Raster.createBandedRaster(DataBuffer.TYPE_BYTE, 2, 2, 1, null);
    WebpAlpha.correct(alpha, file.getBytes(ISO_8859_1), 3, 3, 2);
    assertThat(alpha.getPixels(0, 0, 2, 2, (int[]) null)).containsExactly(a, b, c, d);
  }
}
