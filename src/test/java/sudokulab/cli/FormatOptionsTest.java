package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;

/** The commands that report choose their format alike. */
class FormatOptionsTest {
  @TempDir Path folder;

  private static Run run(String command, String... options) {
    String start =
        switch (command) {
          case "compare" -> "compare " + Samples.EASY + " -b mrv,dlx --warmup 0";
          case "check" -> "check " + Samples.EASY + " " + Samples.EASY_SOLUTION;
          case "stress" -> "stress -b mrv --kinds full --rounds 1";
          default -> command;
        };
    return Run.sudoku(
        Stream.concat(Stream.of(start.split(" ")), Stream.of(options)).toArray(String[]::new));
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare", "check", "stress"})
  void theFormatFollowsTheExtension(String command) throws IOException {
    Map<String, String> starts =
        Map.of(
            "a.html",
            "<!doctype.*",
            "a.TEX",
            "%.*toprule.*",
            "a.md",
            "\\*\\*1 .*",
            "a.json",
            "\\{.*",
            "a.csv",
            "\\w+,\\w+,.*",
            "a.log",
            "(1 puzzle|mrv passed).*",
            "csv",
            "(1 puzzle|mrv passed).*");
    for (Map.Entry<String, String> start : starts.entrySet()) {
      Path file = folder.resolve(start.getKey());
      run(command, "-o", file.toString()).ok();
      assertThat(Files.readString(file)).as(start.getKey()).matches("(?s)" + start.getValue());
    }
    assertThat(run(command, "--format", "text").ok().out()).matches("(?s)(1 puzzle|mrv passed).*");
  }

  @ParameterizedTest
  @CsvSource({
    "compare,a.pdf,svg (.svg)",
    "compare no-such-file,a.PNG,latex (.tex)",
    "check,a.xlsx,csv (.csv)",
    "check,a.svg,latex (.tex)",
    "stress,a.docx,html (.html)",
    "stress,a.svg,html (.html)",
    "report no-such-file,a.pdf,svg (.svg)",
    "compare no-such-file --format latex,a.pdf,latex (.tex)",
    "generate,a.pdf,json",
    "solve puzzles/easy.txt,a.svg,csv",
    "solve puzzles/easy.txt,a.xlsx,csv"
  })
  void aFormatThatCannotBeWrittenIsRefusedWithThoseThatCan(
      String command, String name, String offered) {
    Run run = run(command, "-o", folder.resolve(name).toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("cannot write", offered);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "svg,cactis,did you mean 'cactus'",
    "svg,'scatter:mrv,choco','has mrv, dlx'",
    "svg,'scatter:mrv,mrv',two backends",
    "html,size,needs --format svg"
  })
  void aChartThatCannotBeDrawnIsRefusedBeforeAnyWork(String format, String chart, String message) {
    Run run =
        run(
            "compare",
            "--format",
            format,
            "--chart",
            chart,
            "--journal",
            folder.resolve("j").toString());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"compare", "solve puzzles/easy.txt"})
  void aProgramThatAsksForCsvGetsItUnderAnyName(String command) {
    run(command, "--format", "csv", "-o", folder.resolve("a.xls").toString()).ok();
    assertThat(folder.resolve("a.xls")).content().contains("verdict,count");
  }

  @Test
  void theFigureOfOnePuzzleShowsEachBackendsTime() {
    Run run = run("compare", "--format", "svg").ok();
    assertThat(run.out()).contains(">mrv<", ">dlx<", "mean time (").doesNotContain("Cactus");
    assertThat(run.err()).contains("1 puzzle: confirmed");
  }

  @Test
  void aFieldsValueStaysTextInThePageOfCheck() throws IOException {
    Path answers =
        Files.writeString(
            folder.resolve("in.csv"),
            "model,puzzle,answer\n<i>x," + Samples.EASY + "," + Samples.HARD_SOLUTION);
    Path page = folder.resolve("marks.html");
    assertThat(run("check " + answers, "--by", "model", "-o", page.toString()).exit()).isEqualTo(1);
    assertThat(Files.readString(page)).contains("&lt;i&gt;x").doesNotContain("<i>x");
  }
}
