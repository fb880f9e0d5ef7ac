package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Launcher;
import sudokulab.Run;
import sudokulab.SharedData;

/** The published answers of the public sets, and of puzzles that other programs got wrong. */
class PublicSetsIT {
  private static String set(String name) {
    return SharedData.path("sets/" + name + ".txt").toString();
  }

  private static List<String> reported(int column) throws IOException {
    return Files.readAllLines(SharedData.path("reported.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t")[column])
        .toList();
  }

  private static Run onReported(String command) throws IOException {
    return Run.withInput(
        String.join("\n", reported(0)), (command + " - --limit 1000 --format csv").split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mrv", "simd"})
  void theLargeSetsAreUnique(String backend) {
    Run solved = Run.sudoku("solve", set("17-clue"), set("hardest"), "-b", backend, "--format=csv");
    assertThat(solved.ok().column("verdict")).hasSize(97_924).containsOnly("unique");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mrv", "simd", "dlx"})
  void theAmbiguousSetHasItsCount(String backend) {
    Run counted = Run.sudoku("count", set("multiple"), "-b", backend);
    assertThat(counted.ok().lines().stream().mapToLong(Long::parseLong).sum()).isEqualTo(1_982_741);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mrv", "simd", "choco", "cpsat"})
  void theReportedPuzzlesHaveTheirVerdictsAndCounts(String backend) throws IOException {
    Run run = onReported("count -b " + backend);
    assertThat(run.column("verdict")).isEqualTo(reported(1));
    assertThat(run.column("count")).isEqualTo(reported(2));
  }

  @Test
  void noShuffleOfAReportedPuzzleStallsTheBitboards() throws IOException {
    Run run = onReported("compare -b mrv,simd --timeout 2s --repeat 200 --shuffle --warmup 0");
    assertThat(run.column("count"))
        .isEqualTo(reported(2).stream().flatMap(count -> Stream.of(count, count)).toList());
    assertThat(run.column("agreement")).containsOnly("confirmed");
    assertThat(run.column("timedOut")).doesNotContain("true");
  }

  @Test
  void theVariantsHaveTheirPublishedSolutions() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path("variants"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".json")))
          .isNotEmpty()
          .allSatisfy(PublicSetsIT::hasItsPublishedSolution);
    }
  }

  private static void hasItsPublishedSolution(Path file) {
    Run run = Run.sudoku("compare", file.toString(), "--timeout=60s", "--warmup=0", "--format=csv");
    assertThat(run.column("verdict")).containsOnly("unique");
    assertThat(run.column("agreement")).containsOnly("confirmed");
    assertThat(file).content().contains('"' + run.column("solution").get(0) + '"');
  }

  /** The blind searches mostly run out of time, so a sample is enough to hold them to the rest. */
  @ParameterizedTest
  @CsvSource({"95, 10s, 'mrv:textbook,ac3,singles'", "5, 200ms,  'brute,naive,bitmask'"})
  void theLadderAgreesOnTop95(int sample, String time, String backends) {
    String options = "--warmup=0 --format=json --sample=%d --timeout=%s -b dlx,mrv,sat,%s";
    List<String> args = new ArrayList<>(List.of("compare", set("top95")));
    args.addAll(List.of(options.formatted(sample, time, backends).split(" ")));
    Run run = Run.sudoku(args.toArray(String[]::new));
    assertThat(run.json().at("/agreement/confirmed").asInt()).isEqualTo(sample);
  }

  @Test
  void answersDoNotDependOnThreadsVectorInstructionsOrTheJdk() throws IOException {
    List<Launcher> runs =
        new ArrayList<>(List.of(solveAll("--threads=1"), solveAll("--threads=3")));
    runs.add(solveAll("--threads=2").jvm("-XX:-UseSuperWord"));
    if (System.getProperty("os.arch").equals("amd64")) {
      runs.add(solveAll("--threads=2").jvm("-XX:UseAVX=0"));
      runs.add(solveAll("--threads=2").jvm("-XX:UseAVX=2"));
    }
    for (Path jdk : LauncherIT.jdks()) {
      runs.add(solveAll("--threads=2").env("JAVA_HOME", jdk));
    }
    assertThat(runs.stream().map(run -> run.run().ok().out()).distinct().count()).isOne();
  }

  private static Launcher solveAll(String threads) {
    return Launcher.sudoku("solve", set("top1465"), set("multiple"), "--format=csv", threads);
  }

  @Test
  void everyStepOfExplainAgreesWithTheSolutionAndEveryTechniqueIsUsed() throws IOException {
    List<String> lessons = Run.sudoku("explain", set("top1465"), "--format=json").lines();
    List<String> solutions = Run.sudoku("solve", set("top1465"), "-b", "dlx").lines();
    assertThat(lessons).hasSize(1465).hasSameSizeAs(solutions);
    Set<String> techniques = new HashSet<>();
    ObjectMapper json = new ObjectMapper();
    for (int i = 0; i < lessons.size(); i++) {
      JsonNode lesson = json.readTree(lessons.get(i));
      String solution = solutions.get(i);
      for (JsonNode step : lesson.get("steps")) {
        techniques.add(step.get("technique").asText());
        assertThat(step.get("placed").size() + step.get("removed").size()).isPositive();
        assertThat(step.get("placed")).allMatch(candidate -> isIn(solution, candidate));
        assertThat(step.get("removed")).noneMatch(candidate -> isIn(solution, candidate));
      }
      assertThat(lesson.get("position").asText().equals(solution))
          .isNotEqualTo(lesson.get("grade").asText().equals("extreme"));
    }
    assertThat(techniques).hasSize(12);
  }

  private static boolean isIn(String solution, JsonNode candidate) {
    String cell = candidate.get("cell").asText();
    int index = (cell.charAt(1) - '1') * 9 + cell.charAt(3) - '1';
    return solution.charAt(index) - '0' == candidate.get("digit").asInt();
  }
}
