package sudokulab.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Run;
import sudokulab.SharedData;

/** Real links of Sudoku Maker, with their setters' solutions. */
class SettersPuzzlesIT {
  static Stream<Arguments> links() throws IOException {
    List<String> rows = Files.readAllLines(SharedData.path("setters/sudoku-maker.tsv"));
    return IntStream.range(1, rows.size())
        .mapToObj(line -> arguments(line + 1, rows.get(line).split("\t")));
  }

  @ParameterizedTest(name = "line {0}")
  @MethodSource("links")
  void eachLinkGetsItsExpectedResult(int line, String[] row) {
    String timeout = row[1].equals("read") ? "--timeout=1s" : "--timeout=10m";
    Run run = Run.sudoku("check", timeout, "--format", "csv", row[4]);
    if (row[1].equals("refuse")) {
      assertThat(run.exit()).as("line " + line).isEqualTo(2);
      assertThat(run.err())
          .contains(row[2].equals("drawing") ? "the drawing" : "custom constraint");
    } else {
      assertThat(run.column("mark")).containsExactly("right");
      assertThat(run.column("answer")).containsExactly(row[3]);
      assertThat(run.column("verdict"))
          .allMatch(verdict -> verdict.equals(row[1]) || row[1].equals("read"));
    }
  }
}
