package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Launcher;

/** From the unpacked zip, the manual's commands run and its links lead somewhere. */
class ManualIT {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");

  /**
   * A SAT solver says "satisfiable" with exit code 10. Nobody reads the times here, so nothing is
   * warmed up or optimised, and a comparison takes a sample of its files.
   */
  private static final String PRELUDE =
      """
      cadical() { command cadical "$@" || [ $? = 10 ]; }
      mvn() { :; }
      sudoku() {
        case $1 in
          @*) command sudoku "$@" --warmup 0 --sample 1 ;;
          compare) command sudoku "$@" --warmup 0 --sample 3 ;;
          *) command sudoku "$@" ;;
        esac
      }
      """;

  private static Path home;

  @BeforeAll
  static void unpack(@TempDir Path folder) {
    home = Zip.unpack(folder);
  }

  static List<Path> pages() throws IOException {
    try (Stream<Path> files = Files.walk(home, 2)) {
      return files.filter(file -> file.toString().endsWith(".md")).map(home::relativize).toList();
    }
  }

  /** Returns the lines of a page's code blocks in one language. */
  static String blocks(Path page, String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
        .matcher(Files.readString(page))
        .results()
        .map(block -> block.group(1))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyCommandRuns(Path page) throws IOException {
    Launcher.bash(PRELUDE + blocks(home.resolve(page), "sh"))
        .in(home)
        .jvm("-XX:TieredStopAtLevel=1")
        .env("PATH", home.resolve("bin") + ":" + System.getenv("PATH"))
        .run()
        .ok();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path name) throws IOException {
    Path page = home.resolve(name);
    for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (!link.group(2).isEmpty()) {
        assertThat(anchors(target)).as(link.group()).contains(link.group(2));
      }
    }
  }

  private static Stream<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceAll("^#+ |[^\\w -]", "").replace(' ', '-'))
        .map(anchor -> anchor.toLowerCase(Locale.ROOT));
  }

  @Test
  void theCourseRunsEveryExperiment() throws IOException {
    String commands = blocks(home.resolve("docs/course.md"), "sh");
    try (Stream<Path> files = Files.list(home.resolve("compare"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".args")))
          .isNotEmpty()
          .allMatch(file -> commands.contains("sudoku @compare/" + file.getFileName()));
    }
  }
}
