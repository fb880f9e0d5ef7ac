package sudokulab.command.stress;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sudokulab.AwkSolver;
import sudokulab.Run;
import sudokulab.Samples;

class MarkSheetTest {
  private static final String ODD_NAME = "=<b>it's {} $(touch x), \"a\"";
  private static final String CRASHES = AwkSolver.with("none=Aborted");
  private static final String BLOCKED = "12345678." + "........9" + ".".repeat(63);

  private Path folder;

  @BeforeEach
  void makeClass(@TempDir Path temporary) throws IOException {
    folder = temporary;
    submit("mrv", AwkSolver.CORRECT);
    submit(ODD_NAME, CRASHES);
    Files.createDirectories(folder.resolve("empty"));
    Files.createDirectories(folder.resolve(".git"));
  }

  private void submit(String name, String script) throws IOException {
    Files.writeString(Files.createDirectories(folder.resolve(name)).resolve("source"), script);
  }

  private Run run(String command, String... options) {
    Stream<String> start =
        Stream.of(
            command,
            "--submissions",
            folder.toString(),
            "--build",
            "cp source main",
            "--run",
            "sh main");
    return Run.sudoku(Stream.concat(start, Stream.of(options)).toArray(String[]::new));
  }

  @Test
  void eachStudentGetsOneLineWhateverTheOthersDo() throws IOException {
    submit("Ada Lovelace of the second group_1815_assignsubmission_file_", AwkSolver.CORRECT);
    Run run = run("stress", "--rounds", "5", "--threads", "2");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).isEmpty();
    assertThat(run.lines()).hasSizeLessThan(14).allMatch(line -> line.length() <= 80);
    assertThat(run.out())
        .startsWith("4 solvers: 3 passed, 0 failed, 1 untested.")
        .containsPattern("\nAda Lovelace.*_file_( +ok){5}( +-){3}\n")
        .containsPattern("\nempty is untested: its build failed");
  }

  @Test
  void csvHasARowForEachSolverAndKind() {
    Run run = run("stress", "--kinds", "full,clashing", "--rounds", "2", "--format", "csv");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.column("solver"))
        .containsExactly("'" + ODD_NAME, "'" + ODD_NAME, "empty", "empty", "mrv", "mrv");
    assertThat(run.column("kind").subList(0, 2)).containsExactly("full", "clashing");
    assertThat(run.column("tried")).containsExactly("1", "1", "0", "0", "1", "1");
    assertThat(run.column("failed")).containsExactly("0", "1", "0", "0", "0", "0");
    assertThat(run.column("result"))
        .containsExactly("passed", "failed", "untested", "untested", "passed", "passed");
    assertThat(run.column("puzzle").get(1)).matches("[.1-9]{81}");
  }

  @Test
  void junitHasATestCaseForEachSolverAndKind(@TempDir Path out) throws Exception {
    Path file = out.resolve("marks.xml");
    run("stress", "--kinds", "full,clashing", "--rounds", "2", "-o", file.toString());
    var xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(
            Stream.of("testsuite", "testcase", "failure", "skipped")
                .map(tag -> xml.getElementsByTagName(tag).getLength()))
        .containsExactly(3, 6, 1, 2);
    var failed = xml.getElementsByTagName("failure").item(0).getParentNode().getAttributes();
    assertThat(failed.getNamedItem("classname").getNodeValue()).isEqualTo(ODD_NAME);
    assertThat(failed.getNamedItem("name").getNodeValue()).isEqualTo("clashing");
    assertThat(run("compare", Samples.EASY, "--format", "junit").exit()).isEqualTo(2);
  }

  @Test
  void aFoldersNameStaysTextInItsCommand() throws IOException {
    JsonNode row = run("stress", BLOCKED, "--format", "json").json().at("/results/0");
    assertThat(row.get("solver").asText()).isEqualTo(ODD_NAME);
    Run again = Run.sudoku(StressCommandTest.words(row.get("command").asText()));
    assertThat(again.out()).startsWith(ODD_NAME + " failed: printed 'Aborted'");
    assertThat(List.of(Path.of("x"), folder.resolve(ODD_NAME + "/x"))).noneMatch(Files::exists);
  }

  @Test
  void aFoldersNameStaysTextInThePage() {
    assertThat(run("stress", BLOCKED, "--format", "html").out())
        .contains("&lt;b&gt;it", "href=\"#fault-1\"", "id=\"fault-1\"", "its build failed")
        .doesNotContain("<b>it");
  }

  @Test
  void aLeagueRanksThoseWhoAnswerEvenUnderABackendsName() {
    Run run = run("compare", Samples.EASY, BLOCKED, "-b", "mrv", "--warmup", "0");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out())
        .containsPattern("(?s)\nmrv/ +2/2.*\nempty +0/2")
        .containsPattern("\"a\"\\s+1/2")
        .containsOnlyOnce("its build failed");
  }
}
