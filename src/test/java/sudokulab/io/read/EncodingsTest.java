package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.io.read.record.ReadOptions;

class EncodingsTest {
  private static final String TEXT =
      "Grille très facile\r\n"
          + Layouts.separated(EASY, "\u00a0", "·")
          + HARD
          + "\r{\"é\": 1, \"puzzle\": \""
          + EASY
          + "\"}";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingReadsTheSamePlainOrCompressed(String charset, boolean mark) throws IOException {
    byte[] bytes = ((mark ? "\ufeff" : "") + TEXT).getBytes(Charset.forName(charset));
    assertThat(Reading.of(bytes).records()).containsExactly(EASY, HARD, EASY);
    assertThat(Reading.of(gzip(bytes)).records()).containsExactly(EASY, HARD, EASY);
  }

  @Test
  void fullWidthDigitsAreDigits() {
    StringBuilder wide = new StringBuilder();
    EASY.chars().forEach(c -> wide.append((char) (c - '0' + '０')));
    assertThat(Reading.of(wide.toString()).records()).containsExactly(EASY);
  }

  @Test
  void aCompressedFileThatIsCutShortEndsWithAnError() throws IOException {
    byte[] bytes = gzip((EASY + "\n").repeat(5).getBytes(StandardCharsets.UTF_8));
    assertThat(Reading.of(Arrays.copyOf(bytes, bytes.length - 9)).records())
        .last()
        .asString()
        .contains("cut short");
  }

  @Test
  void bytesThatArriveOneAtATimeReadTheSame() {
    InputStream slow =
        new ByteArrayInputStream(TEXT.getBytes(StandardCharsets.UTF_8)) {
          @Override
          public synchronized int read(byte[] bytes, int offset, int length) {
            return super.read(bytes, offset, Math.min(1, length));
          }
        };
    assertThat(Reading.of(slow, ReadOptions.DEFAULT)).isEqualTo(Reading.of(TEXT));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
