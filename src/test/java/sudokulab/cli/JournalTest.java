package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.HARD;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;

/** {@code --journal}, {@code --shard} and {@code sudoku report}. */
class JournalTest {
  @TempDir Path folder;
  private Path input;
  private Path journal;

  @BeforeEach
  void writePuzzles() throws IOException {
    List<String> lines =
        List.of(
            EASY,
            Samples.TWO_SOLUTIONS,
            Samples.CLASHING,
            HARD,
            Samples.UNSOLVABLE,
            ".".repeat(16),
            EASY);
    input = Files.write(folder.resolve("in.txt"), lines);
    journal = folder.resolve("run.jsonl");
  }

  private Run compare(Object... options) {
    Stream<String> fixed =
        Stream.of(
            "compare",
            input.toString(),
            "-b",
            "mrv,dlx",
            "--warmup",
            "0",
            "--limit",
            "500",
            "--shuffle",
            "--format",
            "csv");
    return Run.sudoku(
        Stream.concat(fixed, Arrays.stream(options).map(String::valueOf)).toArray(String[]::new));
  }

  private String shard(int part) {
    Path path = folder.resolve(part + ".jsonl");
    assertThat(compare("--shard", part + "/3", "--journal", path).exit()).isZero();
    return path.toString();
  }

  /** Returns the rows of CSV without their times. */
  private static List<String> findings(Run run) {
    return run.lines().stream()
        .map(row -> row.replaceFirst("(,[\\d.]*){3}(,[\\d.]*,false,false)", "$2"))
        .map(row -> row.replaceFirst("((,true|,false){2}),[\\d.]*(?=,[^,]*,,$|$)", "$1"))
        .toList();
  }

  @Test
  void resumesFromACutAtAnyPointToTheFindingsOfAStraightRun() throws IOException {
    List<String> straight = findings(compare());
    assertThat(straight).hasSize(15).anyMatch(row -> row.contains(",multiple,288,true,"));
    compare("--journal", journal);
    String whole = Files.readString(journal);
    int lineEnd = whole.indexOf('\n', whole.length() / 2);
    for (int cut :
        List.of(
            0,
            5,
            100,
            whole.indexOf('\n'),
            lineEnd - 1,
            lineEnd,
            lineEnd + 1,
            lineEnd + 2,
            whole.length())) {
      Files.writeString(journal, whole.substring(0, cut));
      Run resumed = compare("--journal", journal);
      assertThat(findings(resumed)).as("cut at %d", cut).isEqualTo(straight);
      assertThat(Files.readString(journal))
          .startsWith(whole.substring(0, whole.lastIndexOf('\n', cut - 1) + 1));
      assertThat(Run.sudoku("report", journal.toString(), "--format", "csv").out())
          .isEqualTo(resumed.out());
    }
  }

  @Test
  void mergesShardsToTheFindingsOfAStraightRun() {
    Run merged = Run.sudoku("report", shard(3), shard(1), shard(2), "--format", "csv");
    assertThat(merged.exit()).isZero();
    assertThat(merged.err()).isEmpty();
    assertThat(findings(merged)).isEqualTo(findings(compare()));
  }

  @Test
  void namesMissingAndUnfinishedShards() throws IOException {
    Path first = Path.of(shard(1));
    Files.write(first, Files.readAllLines(first).subList(0, 3));
    Run run = Run.sudoku("report", first.toString(), shard(3));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).startsWith("3 puzzles: all confirmed, both backends agree; 4 missing.");
    assertThat(run.err()).contains("Shard 2/3 is missing", "Shard 1/3", "has 1 of its 3 puzzles");
  }

  @Test
  void namesADoubledShardAndCountsItOnce() {
    Run run = Run.sudoku("report", shard(1), shard(2), shard(3), shard(2));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).startsWith("7 puzzles").contains("Shard 2/3 was given twice");
  }

  @Test
  void warnsOfDifferentCpus() throws IOException {
    Path other = Path.of(shard(2));
    Files.writeString(
        other, Files.readString(other).replaceFirst("\"cpu\":\"[^\"]*", "\"cpu\":\"Abacus"));
    Run run = Run.sudoku("report", shard(1), other.toString(), shard(3));
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("different CPUs", "Abacus");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--limit|3|--limit 500, not 3",
        "--timeout|1500ms|--timeout 10s, not 1500ms",
        "--seed|1|--seed 0, not 1",
        "--repeat|2|--repeat 1, not 2",
        "--sample|3|--sample off, not 3",
        "--shard|1/2|--shard 1/1, not 1/2",
        "-b|naive|mrv,dlx, not mrv,dlx,naive",
        "--rules|diagonal|other puzzles or rules"
      })
  void refusesOtherSettingsAndSaysWhatDiffers(String option, String value, String difference)
      throws IOException {
    compare("--journal", journal);
    assertRefused(difference, "--journal", journal, option, value);
  }

  @Test
  void refusesOtherPuzzlesEvenPastThoseThatItHolds() throws IOException {
    compare("--journal", journal);
    Files.write(journal, Files.readAllLines(journal).subList(0, 3));
    Files.writeString(input, Files.readString(input).replace(HARD, EASY));
    assertRefused("other puzzles", "--journal", journal);
  }

  @Test
  void refusesToMergeOtherSettings() {
    compare("--shard", "2/3", "--seed", 5, "--journal", journal);
    Run run = Run.sudoku("report", shard(1), journal.toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("--seed 5, not 0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "notes",
        "{\"puzzle\":\"1\"}",
        "{\n\"format\": 1}",
        "{\"type\":\"journal\",\"format\":99}",
        "{\"type\":\"journal\",\"format\":1}"
      })
  void neverWritesToAFileThatItCannotRead(String text) throws IOException {
    Files.writeString(journal, text);
    assertRefused("journal", "--journal", journal);
  }

  @ParameterizedTest
  @CsvSource({
    "\"index\":1,\"index\":2",
    "\"multiple\",\"many\"",
    "'\"count\":2,',''",
    "{\"index\":1,{{",
    "\"solution\":\",\"solution\":\"1"
  })
  void refusesDamageBeforeTheLastLine(String good, String bad) throws IOException {
    compare("--journal", journal);
    List<String> lines = new ArrayList<>(Files.readAllLines(journal));
    lines.set(3, lines.get(3).replace(good, bad));
    Files.write(journal, lines);
    assertRefused("run.jsonl:4: this line", "--journal", journal);
  }

  @Test
  void refusesAJournalThatAnotherRunHolds() throws IOException {
    try (FileOutputStream other = new FileOutputStream(journal.toFile())) {
      other.getChannel().lock();
      assertRefused("in use", "--journal", journal);
    }
  }

  @Test
  void keepsVariantsAndTheInputsSymbols() throws IOException {
    Files.writeString(input, "{\"puzzle\":\"ab..............\",\"rules\":[\"diagonal\"]}");
    Run run = compare("--journal", journal, "--symbols", "a-d");
    assertThat(run.out()).contains("diagonal", ",ab");
    assertThat(Run.sudoku("report", journal.toString(), "--format", "csv").out())
        .isEqualTo(run.out());
  }

  @Test
  void opensAJournalOfFormat1() {
    Run run = Run.sudoku("report", "src/test/resources/sudokulab/stored/1.0.0/disagreement.jsonl");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out())
        .startsWith("3 puzzles: DISAGREEMENT on 1 (1 confirmed, 1 unconfirmed).")
        .contains(
            "Disagreement on small.txt:2",
            "mine is wrong",
            "mine failed on 1 puzzle",
            "--repeat 2");
  }

  private void assertRefused(String cause, Object... options) throws IOException {
    String before = Files.readString(journal);
    Run run = compare(options);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains(cause);
    assertThat(Files.readString(journal)).isEqualTo(before);
  }
}
