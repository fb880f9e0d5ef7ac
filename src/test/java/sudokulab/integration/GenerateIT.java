package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;

/** An engine that {@code generate} does not use confirms its puzzles. */
class GenerateIT {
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

  static List<Path> samples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("puzzles"))) {
      return files.filter(file -> file.toString().matches(".*\\.(txt|json)")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("samples")
  void aSampleIsWhatItsRecordedCommandMakes(Path sample) throws IOException {
    String text = Files.readString(sample);
    Matcher command = Pattern.compile("sudoku generate ([^\"\n]*)").matcher(text);
    assertThat(command.find()).as("the file records its command").isTrue();
    assertThat(generate(command.group(1))).as("run puzzles/regenerate.sh").isEqualTo(text);
  }
}
