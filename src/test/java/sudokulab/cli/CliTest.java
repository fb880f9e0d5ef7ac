package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.backend.Backends;
import sudokulab.cli.options.Exit;

class CliTest {
  static Set<String> commands() {
    return Commands.tree().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpShowsAnExample(String command) {
    Run run = Run.sudoku(command, "--help");
    assertThat(run.exit()).isZero();
    assertThat(run.out()).containsPattern("Examples?:\\R +.*sudoku ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          slove x                                 | unknown command 'slove'
          solve                                   | FILE
          solve no/such.txt                       | no/such.txt
          solve - --fast                          | unknown option '--fast'
          solve - --limit 0                       | '0' is not a whole number
          solve - --timeout soon                  | 'soon' is not a time
          solve - --threads -1                    | '-1' is not a whole number
          solve - --format yaml                   | yaml
          solve - -b chocolate                    | unknown backend 'chocolate'
          solve - -b choco:fast                   | unknown preset 'fast'
          solve - -b choco:speed=9                | unknown option 'speed'
          solve - -b cpsat:workers=many           | workers cannot be 'many'
          solve - -b mrv,choco                    | takes one backend
          compare - -b mrv,mrv                    | named twice
          solve - -o no/such/folder/out.txt       | no such folder
          """)
  void badUsageGetsOneLineThatNamesTheCause(String line, String cause) {
    Run run = Run.withInput(Samples.EASY, line.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void aWrongAnswerOutranksBadInputWhichOutranksNoAnswer() {
    assertThat(Exit.of(true, true, true).code()).isEqualTo(1);
    assertThat(Exit.of(false, true, true).code()).isEqualTo(2);
    assertThat(Exit.of(false, false, true).code()).isEqualTo(3);
  }

  @Test
  void backendsListsEveryNameAsReady() {
    assertThat(Run.sudoku("backends").out())
        .contains(Backends.names())
        .doesNotContain("does not load");
  }

  @Test
  void theOutputReplacesNoFileOfArgumentsAndNoModel(@TempDir Path folder) throws IOException {
    Path inner = Files.writeString(folder.resolve("in ner.args"), Samples.EASY);
    Path outer = Files.writeString(folder.resolve("outer.args"), "\"@" + inner + "\"");
    Path model = Files.writeString(folder.resolve("mine.mzn"), "solve satisfy;");
    for (Path file : List.of(inner, outer, model)) {
      String before = Files.readString(file);
      Run run =
          Run.sudoku(
              "compare",
              "@" + outer,
              "-b",
              "mrv,own=" + model + ":solver=gecode",
              "-o",
              file.toString());
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains("it is also an input");
      assertThat(file).hasContent(before);
    }
  }
}
