package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Launcher;
import sudokulab.Programs;
import sudokulab.Run;
import sudokulab.Samples;

/** Model files and outside engines, through real processes. */
class OwnModelIT {
  @TempDir Path folder;

  @Test
  void handwrittenSearchMipSatAndMiniZincAgreeOnEveryKindOfPuzzle() {
    Programs.need("cadical");
    Programs.need("minizinc");
    JsonNode report =
        Launcher.sudoku(
                "compare",
                "puzzles/hard.txt",
                "puzzles/jigsaw.json",
                "puzzles/variants/thermometer.json",
                "puzzles/variants/arrow.json",
                Samples.UNSOLVABLE,
                Samples.TWO_SOLUTIONS,
                "--sample=2",
                "--warmup=0",
                "--timeout=2m",
                "--format=json",
                "--backend=mrv,mip",
                "--external=cadical=cadical",
                "--protocol=cadical=dimacs",
                "--external=gecode=minizinc --solver gecode",
                "--protocol=gecode=minizinc")
            .run()
            .ok()
            .json();
    assertThat(report.get("backends"))
        .map(each -> each.get("decided").asInt())
        .containsExactly(10, 10, 10, 10);
    assertThat(report.at("/agreement/independent").asInt()).isEqualTo(10);
    assertThat(Stream.of("unique", "none", "multiple"))
        .map(verdict -> report.at("/verdicts/" + verdict).asInt())
        .containsExactly(8, 1, 1);
  }

  @Test
  void aCopyOfEachModelRunsFromTheZip() {
    Programs.need("minizinc");
    String script =
        """
        cp models/ChocoModel.java A.java; cp models/CpSatModel.java B.java
        cp models/MrvSearch.java C.java; cp models/sudoku.mzn d.mzn
        ./sudoku compare puzzles/hard.txt --sample 2 --warmup 0 -b A.java,B.java,C.java,d.mzn,mip:solver=highs
        """;
    Run run = Launcher.bash(script).in(Zip.unpack(folder)).run().ok();
    assertThat(run.out()).startsWith("2 puzzles: all confirmed, all 5 backends agree.");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aJavaWithNoCompilerSaysWhatToInstall() {
    Run run =
        Launcher.sudoku("solve", Samples.EASY, "-b", "models/MrvSearch.java")
            .jvm("--limit-modules java.base,java.desktop,java.management,java.logging")
            .run();
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("Install a JDK");
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "KILL"})
  void aWorkerDoesNotOutliveTheCommand(String signal) throws IOException {
    String text =
        Files.readString(Path.of("models/MrvSearch.java"))
            .replace(
                "int best = -1;",
                "int best = -1; System.out.println(\"busy\"); while (best < 0) {}");
    Path mine = Files.writeString(folder.resolve("Mine.java"), text);
    try (Launcher.Started started =
        Launcher.sudoku("solve", Samples.EASY, "-b", mine, "--timeout=1h").start()) {
      started.await(() -> Files.readString(started.errFile()).contains("Mine: busy"));
      ProcessHandle worker = started.process().children().findFirst().orElseThrow();
      assertThat(started.signal(signal).out()).isEmpty();
      // A dead process that nobody has reaped has no command.
      try (Launcher.Started clock = Launcher.bash("sleep 60").start()) {
        clock.await(() -> worker.info().command().isEmpty());
      }
    }
  }
}
