package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Run;
import sudokulab.Samples;

/** {@code sudoku compare}, from its options to its exit code. */
class CompareCommandTest {
  @TempDir Path folder;

  private String file(String name, String... lines) throws IOException {
    return Files.write(folder.resolve(name), List.of(lines)).toString();
  }

  private static Run compare(String options, String... files) {
    String words = "compare --warmup 0 " + (options.contains("-b ") ? "" : "-b mrv,dlx ") + options;
    return Run.sudoku(
        Stream.concat(Arrays.stream(words.split(" ")), Arrays.stream(files))
            .toArray(String[]::new));
  }

  @Test
  void anAmbiguousPuzzleWithProseIsSaidToBePerhapsMisread() {
    String puzzle =
        "{\"size\": 4, \"ruleset\": \"See the story.\", \"grid\": [%s, %<s, %<s, %<s]}"
            .formatted("[{}, {}, {}, {}]");
    Run run = Run.withInput(puzzle, "compare", "-", "-b", "mrv,dlx", "--warmup", "0");
    assertThat(run.out()).contains("has several solutions; the text");
  }

  @Test
  void drawsTheSolutionOfASinglePuzzleInItsOwnOrientation() {
    Run run = compare("--shuffle", HARD);
    assertThat(run.exit()).isZero();
    assertThat(run.out()).startsWith("1 puzzle: confirmed").contains("| 8 7 3 | 1 4 9 | 5 6 2 |");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void givesARowForEachFileAndBackend() throws IOException {
    String one = file("one.txt", EASY, HARD);
    String two = file("two.txt", Samples.UNSOLVABLE);
    assertThat(compare("", one, two).out().replaceAll("(\\d/\\d) .*", "$1").replaceAll("\\s+", " "))
        .contains(one + " mrv 2/2 dlx 2/2 " + two + " mrv 1/1 dlx 1/1 all files mrv 3/3 dlx 3/3");
  }

  @Test
  void drawsTheSameSampleForTheSameSeedFromEachFile() throws IOException {
    String big = file("big.txt", Collections.nCopies(400, EASY).toArray(String[]::new));
    String small = file("small.txt", HARD);
    IntFunction<List<Integer>> sample =
        seed ->
            compare("-b mrv --format csv --sample 20 --seed " + seed, big, small).lines().stream()
                .skip(1)
                .map(row -> Integer.valueOf(row.split(",")[1]))
                .toList();
    assertThat(sample.apply(1))
        .hasSize(21)
        .endsWith(1)
        .isEqualTo(sample.apply(1))
        .isNotEqualTo(sample.apply(2));
    assertThat(sample.apply(1).subList(0, 20))
        .isSorted()
        .doesNotHaveDuplicates()
        .anyMatch(line -> line < 200)
        .anyMatch(line -> line > 200);
  }

  @Test
  void reportsABadRecordAndAnswersTheRest() throws IOException {
    Run run = compare("--format json", file("mixed.txt", EASY, HARD.substring(1), HARD));
    JsonNode json = new ObjectMapper().readTree(run.out());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("mixed.txt:2").hasLineCount(1);
    assertThat(json.at("/agreement/confirmed").intValue()).isEqualTo(2);
    assertThat(json.get("unreadable").intValue()).isEqualTo(1);
  }

  @Test
  void exitsWith3WhenAPuzzleStaysUnconfirmed() {
    Run run = compare("-b mrv", EASY);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("1 unconfirmed", "cannot confirm itself");
  }

  @Test
  void hintsAtTheOtherBoxShape() throws IOException {
    Run run = compare("", file("tall.txt", "1.......1..." + ".".repeat(24)));
    assertThat(run.exit()).isZero();
    assertThat(run.out().replaceAll("\\s+", " ")).contains("1 twice in box 1", "try --box 3x2");
  }

  @ParameterizedTest
  @CsvSource({
    "--shard 0/3,K/N",
    "--shard 4/3,K/N",
    "--shard 2,K/N",
    "--repeat 1001,1 to 1000",
    "--sample 0,whole number",
    "--format pdf,pdf",
    "-b nothing,unknown backend",
    "--journal x -o ./x,journal"
  })
  void refusesABadOptionInOneLine(String options, String cause) {
    Run run = compare(options, EASY);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void leavesTheOutputAloneWhenThereIsNoPuzzle() throws IOException {
    String output = file("result.csv", "precious");
    Run run = compare("--format csv -o", output, file("empty.txt", "# nothing"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(Path.of(output)).hasContent("precious");
  }

  @ParameterizedTest
  @CsvSource({
    "r.HTML, '', <!doctype html>",
    "r.json, '', {",
    "r.csv, '', 'file,'",
    "r.md, '', **1 puzzle",
    "r.txt, '', 1 puzzle",
    "r.html, --format=table, 1 puzzle"
  })
  void takesTheFormatFromTheOutputsName(String name, String option, String start)
      throws IOException {
    Path report = folder.resolve(name);
    assertThat(compare(option, "-o", report.toString(), EASY).exit()).isZero();
    assertThat(Files.readString(report)).startsWith(start);
  }

  @Test
  void refusesAStreamAsAJournal() {
    Run run = compare("--journal -", EASY);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("must be a file");
  }
}
