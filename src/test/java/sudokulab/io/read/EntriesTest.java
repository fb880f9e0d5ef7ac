package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sudokulab.Samples;

class EntriesTest {
  @Test
  void theFractionReadFollowsTheRecordsHandedOut(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("many.txt"), Collections.nCopies(1000, Samples.EASY));
    try (Entries entries = new Entries(List.of(file.toString()), InputStream.nullInputStream())) {
      for (int read = 1; entries.next() != null; read++) {
        assertThat(entries.fractionRead()).isCloseTo(read / 1000.0, within(0.01));
      }
    }
  }
}
