package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sudokulab.Launcher;
import sudokulab.Run;
import sudokulab.backend.spi.Versions;

/** The zip outside the checkout, the library in another project, and the benchmarks. */
class ShippingIT {
  /** Sudoku Lab comes first, so that a logger binding of its own would win. */
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>example</groupId>
        <artifactId>example</artifactId>
        <version>1</version>
        <properties>
          <maven.compiler.source>17</maven.compiler.source>
          <maven.compiler.target>17</maven.compiler.target>
        </properties>
        <dependencies>
          %s
          <dependency>
            <groupId>org.slf4j</groupId>
            <artifactId>slf4j-simple</artifactId>
            <version>2.0.17</version>
          </dependency>
        </dependencies>
      </project>
      """;

  /** Runs the example, or else the backends that are named. */
  private static final String APP =
      """
      import sudokulab.SudokuLab;

      public class App {
        public static void main(String[] names) throws Exception {
          org.slf4j.LoggerFactory.getLogger("App").info("my own log");
          if (names.length == 0) Example.main(names);
          for (String name : names) {
            try {
              var puzzle = SudokuLab.parse("1..4.4....4.43.1");
              System.out.println(SudokuLab.backend(name).solve(puzzle, sudokulab.solver.Limits.DEFAULT).verdict());
            } catch (IllegalArgumentException e) {
              System.out.println(e.getMessage());
            }
          }
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void theZipRunsFromAReadOnlyFolderForAUserWithNoHome() {
    Path home = Zip.unpack(folder);
    String script =
        """
        chmod 755 ../..
        chmod -R a-w .
        trap 'chmod -R u+w .' EXIT
        # Root may write anywhere.
        [ "$(id -u)" != 0 ] || user='setpriv --reuid=65534 --regid=65534 --clear-groups'
        ${user:-} env HOME=/nonexistent bin/sudoku compare puzzles/hard.txt --warmup 0
        java -jar lib/sudoku-lab.jar compare puzzles/killer.json --sample 2 --warmup 0
        source completion/sudoku.bash
        complete -p sudoku
        """;
    Run run = Launcher.bash(script).in(home).jvm("-XX:TieredStopAtLevel=1").run().ok();
    assertThat(run.lines()).filteredOn(line -> line.contains("all 3 backends agree")).hasSize(2);
    assertThat(home.resolve("THIRD-PARTY.txt")).content().contains("trove4j");
  }

  @Test
  void theZipServesThePageAtTheAddressThatItPrintsFirst() throws IOException {
    Launcher serve = Launcher.bash("exec bin/sudoku serve --port 0 --no-browser");
    try (Launcher.Started server = serve.in(Zip.unpack(folder)).start()) {
      String address = server.await(() -> server.out().endsWith("\n")).out().strip();
      try (InputStream page = URI.create(address).toURL().openStream()) {
        assertThat(page.readAllBytes())
            .asString()
            .contains("<h1>Sudoku Lab</h1>")
            .containsPattern("\"launcher\":\"'/[^\"]*with spaces/[^\"]*/bin/sudoku'\"");
      }
      Run run = server.signal("INT");
      assertThat(run.exit()).isEqualTo(130);
      assertThat(run.err()).hasLineCount(1);
    }
  }

  @Test
  void theLibrarysExampleRunsAsAProjectOfItsOwnThatKeepsItsLogging() throws IOException {
    Path page = Path.of("docs/library.md");
    Path sources = Files.createDirectories(folder.resolve("src/main/java"));
    Files.writeString(sources.resolve("Example.java"), ManualIT.blocks(page, "java"));
    Files.writeString(sources.resolve("App.java"), APP);
    String dependency = ManualIT.blocks(page, "xml").replaceFirst("(?s)<exclusions>.*", "");
    Files.writeString(
        folder.resolve("pom.xml"),
        POM.formatted(dependency.replace("VERSION", Versions.of("sudoku-lab"))));
    String script =
        """
        mvn -B -q install:install-file -DpomFile=pom.xml -Dfile="target/sudoku-lab-$VERSION.jar"
        cd "$EXAMPLE"
        mvn -B -q compile org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies
        java -XX:TieredStopAtLevel=1 -cp 'target/classes:target/dependency/*' App
        """;
    Run run =
        Launcher.bash(script)
            .env("EXAMPLE", folder)
            .env("VERSION", Versions.of("sudoku-lab"))
            .run()
            .ok();
    assertThat(run.out()).contains("unique 1234341221434321", "all 3 backends agree");
    assertThat(run.err()).contains("INFO App - my own log");
    assertThat(folder.resolve("target/dependency").toFile().list())
        .anyMatch(jar -> jar.startsWith("choco"))
        .noneMatch(
            jar -> jar.matches("(slf4j-nop|jetty|picocli|args4j|progressbar|jline|xchart).*"));

    String lean =
        "rm target/dependency/{ortools,choco,org.ow2.sat4j}*; java -cp 'target/classes:target/dependency/*' App ";
    assertThat(Launcher.bash(lean + "mrv choco cpsat sat mip").in(folder).run().ok().lines())
        .hasSize(5)
        .startsWith("unique")
        .filteredOn(line -> line.endsWith("is not on the class path"))
        .hasSize(4);
  }

  @Test
  void theBenchmarksRun() {
    String command = "mvn -B -q -Dquick -Pjmh test-compile exec:exec";
    Run run = Launcher.bash(command + " -Djmh.args='-f 0 -wi 0 -i 1 -r 10ms'").run();
    assertThat(run.ok().lines()).anyMatch(line -> line.startsWith("Benchmark"));
  }
}
