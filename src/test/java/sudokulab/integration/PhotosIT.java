package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sudokulab.Launcher;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.SharedData;

/** Newspaper photos from a public data set, against its own labels. */
class PhotosIT {
  @Test
  void photosAreReadExactlyAndMostWithNoDoubt() throws IOException {
    Path labels = SharedData.path("photos/expected.tsv");
    List<String> args = new ArrayList<>(List.of("solve", "--format", "csv"));
    List<String> expected = new ArrayList<>();
    for (String line : Files.readAllLines(labels).stream().skip(1).toList()) {
      args.add(labels.resolveSibling(line.split("\t")[0]).toString());
      expected.add(line.split("\t")[1]);
    }
    Run run = Launcher.sudoku(args.toArray()).run().ok();
    assertThat(run.column("puzzle")).isNotEmpty().isEqualTo(expected);
    assertThat(run.column("message"))
        .filteredOn(String::isEmpty)
        .hasSizeGreaterThanOrEqualTo(expected.size() * 4 / 5);
  }

  @Test
  void aCommandThatReadsTextLoadsNothingForPictures(@TempDir Path folder) throws IOException {
    Path log = folder.resolve("classes.log");
    Launcher.sudoku("solve", Samples.EASY).jvm("-Xlog:class+load:file=" + log).run().ok();
    assertThat(Files.readString(log))
        .contains("sudokulab.io.read.InputReader")
        .doesNotContain("io.picture", "boofcv", "imageio", "java.awt");
  }
}
