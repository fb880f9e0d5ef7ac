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

/** Newspaper photos and screenshots from public repositories, against their labels. */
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
        .noneMatch(message -> message.contains("cages"))
        .filteredOn(String::isEmpty)
        .hasSizeGreaterThanOrEqualTo(expected.size() * 4 / 5);
  }

  @Test
  void screenshotsAreReadExactlyAndOnlyKillersAreSaidToHaveCages() throws IOException {
    Path labels = SharedData.path("more/photos/expected.tsv");
    List<String> lines = Files.readAllLines(labels);
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      String[] fields = line.split("\t", -1);
      StringBuilder givens = new StringBuilder(fields[1]);
      if (fields[0].equals("hq720.jpg")) {
        // The label has r3c3 as a given, but in the picture that cell is white, so it is an entry.
        givens.setCharAt(20, '.');
      }
      Run run = Launcher.sudoku("solve", "--format", "csv", labels.resolveSibling(fields[0])).run();
      // A grid with no givens is refused.
      String puzzle = fields[1].matches("\\.+") ? "" : givens.toString();
      assertThat(run.column("puzzle")).as(fields[0]).containsExactly(puzzle);
      String message = run.column("message").get(0);
      assertThat(message).as(fields[0]).contains(fields[2]);
      assertThat(message.contains("cages")).as(fields[0]).isEqualTo(fields[2].contains("cage"));
    }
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
