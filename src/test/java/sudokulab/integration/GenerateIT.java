package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;

/** An engine that {@code generate} does not use confirms its puzzles. */
class GenerateIT {
  private static final Path VERY_HARD = Path.of("puzzles/very-hard.txt");

  private static String generate(String options) {
    return Run.sudoku(("generate --timeout 10m " + options).split(" ")).ok().out();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          10 | --size 4
          10 | --box 3x2 --symmetry mirror
          10 | --symmetry rotational --minimal
          10 | --size 12 --minimal
          8  | --size 16 --symmetry rotational
          2  | --size 25
          10 | --rules diagonal
          10 | --rules windoku
          10 | --rules jigsaw
          10 | --rules killer
          10 | --size 7 --rules jigsaw,diagonal
          10 | --size 6 --rules jigsaw,killer
          3  | --rules diagonal,windoku,killer
          2  | --size 16 --rules diagonal,windoku
          2  | --size 16 --rules jigsaw
          2  | --size 12 --rules killer
          1  | --size 25 --rules diagonal
          """)
  void puzzlesOfEverySizeAndRuleAreUnique(int count, String options) {
    assertUnique(generate("--seed 11 --format json --count " + count + " " + options), count);
  }

  @ParameterizedTest
  @ValueSource(strings = {"easy", "medium", "hard", "expert", "extreme"})
  void puzzlesHaveTheGradeThatWasAskedFor(String grade) {
    String puzzles = generate("--seed 11 --count 16 --difficulty " + grade);
    assertThat(Run.withInput(puzzles, "explain", "-", "--format=json").lines())
        .hasSize(16)
        .allMatch(lesson -> lesson.contains("\"grade\":\"" + grade + "\""));
    assertUnique(puzzles, 16);
  }

  private static void assertUnique(String puzzles, int count) {
    Run run = Run.withInput(puzzles, "solve", "-", "-b", "cpsat", "--format=csv");
    assertThat(run.column("verdict")).hasSize(count).containsOnly("unique");
  }

  /** Making the set again takes too long for a test, so this one holds it to its promise. */
  @Test
  void theVeryHardSetIsUniqueAndNeedsManyGuessesInAnyForm() {
    String compare =
        "compare " + VERY_HARD + " -b mrv,dlx --shuffle --repeat 10 --warmup 0 --format json";
    JsonNode report = Run.sudoku(compare.split(" ")).ok().json();
    assertThat(report.at("/verdicts/unique").asInt()).isEqualTo(20);
    assertThat(report.at("/backends/0/meanNodes").asDouble()).isGreaterThan(85);
  }

  @Test
  void effortGivesUniquePuzzlesThatNeedThatManyGuesses() {
    String puzzles = generate("--count 20 --seed 1 --effort 8 --threads 1");
    assertUnique(puzzles, 20);
    String compare = "compare - -b mrv --shuffle --repeat 10 --warmup 0 --format json";
    assertThat(
            Run.withInput(puzzles, compare.split(" "))
                .json()
                .at("/backends/0/meanNodes")
                .asDouble())
        .isGreaterThan(7);
  }

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("puzzles"))) {
      return files
          .filter(file -> file.toString().matches(".*\\.(txt|json)"))
          .filter(file -> !file.equals(VERY_HARD) && !file.startsWith("puzzles/variants"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleIsWhatItsRecordedCommandMakes(Path sample) throws IOException {
    String text = Files.readString(sample);
    Matcher command = Pattern.compile("sudoku generate ([^\"\n]*)").matcher(text);
    assertThat(command.find()).as("the file records its command").isTrue();
    // A smaller count gives the start of the same sequence, and these files are slow to make.
    boolean slow = command.group(1).matches(".*(--climb|--size 25 (?!.*--keep)).*");
    List<String> made = generate(command.group(1) + (slow ? " --count 2" : "")).lines().toList();
    int from = slow ? 1 : 0;
    assertThat(made.subList(from, made.size()))
        .as("run puzzles/regenerate.sh")
        .isEqualTo(text.lines().limit(slow ? 3 : Long.MAX_VALUE).skip(from).toList());
  }
}
