package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.SudokuLab;
import sudokulab.io.Json;

/** What release 1.0.0 wrote opens whole, and its journals resume. Never write these files anew. */
class StoredFilesTest {
  private static final Path STORED = Path.of("src/test/resources/sudokulab/stored/1.0.0");

  @TempDir Path folder;

  private static Path puzzles(String kind) {
    return STORED.resolve(kind.equals("killer") ? "killer.json" : "classic.txt");
  }

  /** Repeats the command that wrote the journal. */
  private static Run compare(String kind, Path journal) {
    String options =
        kind.equals("killer")
            ? "-b mrv,choco,dlx"
            : "-b mrv,dlx,choco:textbook,cpsat,sat,mrv:textbook --limit 30 --repeat 2 --shuffle";
    String fixed = "compare " + puzzles(kind) + " --warmup 0 --format csv " + options;
    return Run.sudoku((fixed.replace(" ", "\n") + "\n--journal\n" + journal).split("\n"));
  }

  /** Today's JSON may have more fields. Its notes are for people, and may be worded anew. */
  private static void assertHolds(JsonNode today, JsonNode stored, String path) {
    if (stored.isObject()) {
      stored.properties().stream()
          .filter(field -> !field.getKey().equals("notes"))
          .forEach(f -> assertHolds(today.path(f.getKey()), f.getValue(), path + "." + f.getKey()));
    } else if (stored.isArray()) {
      assertThat(today).as(path).hasSameSizeAs(stored);
      for (int i = 0; i < stored.size(); i++) {
        assertHolds(today.get(i), stored.get(i), path + "[" + i + "]");
      }
    } else {
      assertThat(today.toString()).as(path).isEqualTo(stored.toString());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "killer"})
  void aJournalGivesEveryFigureThatTheReleaseReported(String kind) throws IOException {
    Run report = Run.sudoku("report", STORED.resolve(kind + ".jsonl").toString(), "--format=json");
    String stored = Files.readString(STORED.resolve(kind + "-compare.json"));
    assertHolds(report.ok().json(), Json.mapper().readTree(stored), kind);
  }

  @ParameterizedTest
  @CsvSource({"classic,solve", "classic,check", "killer,solve", "killer,check"})
  void jsonResultsGiveBackTheirPuzzlesAndAnswers(String kind, String command) throws IOException {
    Path results = STORED.resolve(kind + "-" + command + ".json");
    assertThat(SudokuLab.read(results)).isEqualTo(SudokuLab.read(puzzles(kind)));
    assertThat(Run.sudoku("check", results.toString(), "--format=csv").column("mark"))
        .containsOnly("right");
  }

  @Test
  void aJournalOfAnotherReleaseResumesWithAWarning() throws IOException {
    List<String> lines = Files.readAllLines(STORED.resolve("killer.jsonl")).subList(0, 3);
    String earlier =
        (String.join("\n", lines) + "\n")
            .replace("Lab 1.0.0", "Lab 0.9")
            .replace("\"jdk\"", "\"release\":\"0.9\",\"jdk\"");
    Path journal = Files.writeString(folder.resolve("run.jsonl"), earlier);
    assertThat(compare("killer", journal).ok().err()).contains("holds 1 of 3");
    assertThat(Run.sudoku("report", journal.toString()).err()).contains("different releases");
  }

  /** The last case takes an option out of the header, as if the backend had gained it since. */
  @ParameterizedTest
  @CsvSource({"classic,''", "killer,''", "killer,'\"implied\":\"true\"'"})
  void anInterruptedJournalResumes(String kind, String option) throws IOException {
    Path whole = STORED.resolve(kind + ".jsonl");
    List<String> lines = Files.readAllLines(whole);
    String header = option.isEmpty() ? lines.get(0) : lines.get(0).replace("{" + option, "{");
    String kept = header + "\n" + String.join("\n", lines.subList(1, 4)) + "\n";
    Path journal = Files.writeString(folder.resolve("run.jsonl"), kept + "{\"type\":\"tri");

    Run resumed = compare(kind, journal).ok();

    assertThat(resumed.err()).contains("holds 2 of");
    assertThat(Files.readString(journal)).startsWith(kept);
    Run stored = Run.sudoku("report", whole.toString(), "--format=csv");
    for (String column : List.of("puzzle", "backend", "verdict", "count", "agreement")) {
      assertThat(resumed.column(column)).isEqualTo(stored.column(column));
    }
    Run.sudoku("report", journal.toString()).ok();
  }
}
