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

/** The zip outside the checkout, the library in another project, and the benchmarks. */
class ShippingIT {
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
        java -jar lib/sudoku-lab.jar compare puzzles/killer.json --warmup 0
        source completion/sudoku.bash
        complete -p sudoku
        """;
    Run run = Launcher.bash(script).in(home).run().ok();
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
  void theLibrarysExampleBuildsAndRunsAsAProjectOfItsOwn() throws IOException {
    Path page = Path.of("docs/library.md");
    Path sources = Files.createDirectories(folder.resolve("src/main/java"));
    Files.writeString(sources.resolve("Example.java"), ManualIT.blocks(page, "java"));
    Files.writeString(
        folder.resolve("pom.xml"),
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
          <dependencies>%s</dependencies>
        </project>
        """
            .formatted(ManualIT.blocks(page, "xml")));
    String script =
        """
        mvn -B -q install:install-file -DpomFile=pom.xml -Dfile="$(ls target/sudoku-lab-*[0-9].jar)"
        cd "$EXAMPLE"
        mvn -B -q compile org.codehaus.mojo:exec-maven-plugin:3.5.1:java -Dexec.mainClass=Example
        """;
    assertThat(Launcher.bash(script).env("EXAMPLE", folder).run().ok().out())
        .contains("unique 1234341221434321", "all 3 backends agree");
  }

  @Test
  void theBenchmarksRun() {
    String command = "mvn -B -q -Dquick -Pjmh test-compile exec:exec";
    Run run = Launcher.bash(command + " -Djmh.args='-wi 0 -i 1 -r 10ms'").run();
    assertThat(run.ok().lines()).anyMatch(line -> line.startsWith("Benchmark"));
  }
}
