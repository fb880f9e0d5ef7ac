package sudokulab.io.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;

import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sudokulab.Run;
import sudokulab.SudokuLab;
import sudokulab.io.read.Entries;
import sudokulab.run.PictureSolver;

/** Pictures as the input of commands and of the library. */
class PictureInputTest {
  @TempDir Path folder;

  private String file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("no-ending"), bytes).toString();
  }

  private void assertRefused(byte[] bytes, String cause) throws IOException {
    Run run = Run.sudoku("solve", file(bytes));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }

  @Test
  void solveShowsTheGridThatItRead() throws IOException {
    Run run = Run.sudoku("solve", file(Sketch.page().grid(EASY).as("jpeg")), "--format", "csv");
    assertThat(run.ok().column("solution")).containsExactly(EASY_SOLUTION);
    assertThat(run.column("message")).containsExactly("");
    assertThat(run.err().split("read from the picture:")[1].replaceAll("[^1-9.]", ""))
        .startsWith(EASY);
  }

  @Test
  void standardInputMayBeAPicture() throws IOException {
    byte[] png = Sketch.page().grid(EASY).as("png");
    try (Entries entries =
        new Entries(
            List.of("-"), new ByteArrayInputStream(png), PictureSolver.OPTIONS, note -> {})) {
      assertThat(entries.only().puzzle().givens()).hasToString(EASY);
    }
  }

  @Test
  void aDoubtReachesEveryMessageColumnAndStopsTheLibrary() throws IOException {
    Sketch sketch = Sketch.page().grid(EASY);
    int blank = EASY.indexOf('.');
    sketch.pen.setColor(Color.RED);
    String file =
        file(sketch.text("" + EASY_SOLUTION.charAt(blank), blank + .5, .5, .55).as("png"));
    String cell = "r1c" + (blank + 1);
    for (String command :
        List.of("solve", "check", "compare --backend mrv --backend dlx --warmup 0")) {
      List<String> args = new ArrayList<>(List.of(command.split(" ")));
      args.addAll(List.of(file, "--format", "csv"));
      Run run = Run.sudoku(args.toArray(String[]::new)).ok();
      assertThat(run.err()).containsOnlyOnce(cell);
      assertThat(run.column("message")).isNotEmpty().allMatch(message -> message.contains(cell));
    }
    assertThatIOException()
        .isThrownBy(() -> SudokuLab.read(Path.of(file)))
        .withMessageContaining(cell);
  }

  @Test
  void aBlankPageHasNoGrid() throws IOException {
    assertRefused(Sketch.page().as("png"), "no Sudoku grid");
    assertRefused(new Sketch(1, 1, 1, Color.WHITE).as("png"), "no Sudoku grid");
  }

  @Test
  void heicIsRefusedByName() throws IOException {
    assertRefused("\0\0\0\30ftypheic\0\0\0\0mif1heic".getBytes(ISO_8859_1), "HEIC");
  }

  @Test
  void tooManyPixelsAreRefusedFromTheHeader() throws IOException {
    byte[] png = Sketch.page().as("png");
    ByteBuffer.wrap(png).putInt(16, 40_000).putInt(20, 30_000);
    assertRefused(png, "too many pixels: 40000x30000");
  }

  @Test
  void aFileThatIsCutShortIsCalledDamaged() throws IOException {
    byte[] png = Sketch.page().lines(9).as("png");
    assertRefused(Arrays.copyOf(png, png.length / 2), "damaged or cut short");
    assertRefused(Arrays.copyOf(png, 6), "damaged or cut short");
  }
}
