package sudokulab.integration;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import sudokulab.Launcher;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.SharedData;

/** The readers on real files, and what only a real process shows: memory and class loading. */
class FormatsIT {
  @TempDir Path folder;

  private interface RowCheck {
    void check(Path file, NamedCsvRecord row) throws IOException;
  }

  private static Stream<DynamicTest> eachRow(String name, RowCheck check) throws IOException {
    Path table = SharedData.path(name + "/expected.tsv");
    return CsvReader.builder()
        .fieldSeparator('\t')
        .ofNamedCsvRecord(Files.readString(table))
        .stream()
        .map(
            row ->
                DynamicTest.dynamicTest(
                    row.getField("file"),
                    () -> check.check(table.resolveSibling(row.getField("file")), row)));
  }

  private static String data(String name) {
    return SharedData.path(name).toString();
  }

  private static Run inSmallHeap(Object... args) {
    return Launcher.sudoku(args).jvm("-Xmx128m").run();
  }

  @TestFactory
  Stream<DynamicTest> realFilesGiveTheirPuzzlesAndVerdicts() throws IOException {
    return Stream.concat(
        eachRow("formats", FormatsIT::holdsItsPuzzles),
        eachRow("more/formats", FormatsIT::holdsItsPuzzles));
  }

  private static void holdsItsPuzzles(Path file, NamedCsvRecord expected) {
    Run run = Run.sudoku("solve", file.toString(), "--format=csv").ok();
    List<String> puzzles = run.column("puzzle");
    List<String> verdicts = run.column("verdict");
    assertThat(puzzles).hasSize(Integer.parseInt(expected.getField("puzzles")));
    assertThat(
            puzzles.stream()
                .flatMap(line -> Stream.of(line.split(line.contains(" ") ? " " : "")))
                .filter(cell -> !cell.equals("."))
                .count())
        .hasToString(expected.getField("givens_in_all"));
    assertThat(
            verdicts.stream()
                .distinct()
                .map(word -> word + "=" + Collections.frequency(verdicts, word))
                .collect(Collectors.joining(",")))
        .isEqualTo(expected.getField("verdicts"));
    assertThat(expected.getField("first_puzzle_if_9x9")).isIn("", puzzles.get(0));
  }

  @TestFactory
  Stream<DynamicTest> usersFilesAreReadRightlyOrRefused() throws IOException {
    return Stream.concat(
        eachRow("users", FormatsIT::behavesAsExpected),
        Stream.concat(
            eachRow("more/users", FormatsIT::behavesAsExpected),
            eachRow("setters/small", FormatsIT::behavesAsExpected)));
  }

  private static void behavesAsExpected(Path file, NamedCsvRecord expected) throws IOException {
    String command = expected.getField("command");
    String input =
        file.toString().endsWith(".arg") ? Files.readString(file).strip() : file.toString();
    List<String> args = new ArrayList<>(List.of(command, input, "--format=csv"));
    Stream.of(expected.getField("args").split(" "))
        .filter(arg -> !arg.isEmpty())
        .map(
            arg ->
                Files.exists(file.resolveSibling(arg)) ? file.resolveSibling(arg).toString() : arg)
        .forEach(args::add);
    Run run = Run.sudoku(args.toArray(String[]::new));
    assertThat(expected.getField("exit").split("\\|")).as(run.err()).contains("" + run.exit());
    assertThat(expected.getField("expect").split(" or "))
        .as(run.out() + run.err())
        .anyMatch(outcome -> shows(run, command, outcome));
  }

  private static boolean shows(Run run, String command, String outcome) {
    if (outcome.startsWith("refused:")) {
      return run.exit() == 2 && run.err().contains(outcome.substring("refused:".length()));
    }
    if (outcome.startsWith("noted:")) {
      return run.err().contains(outcome.substring("noted:".length()));
    }
    String words = String.join(",", run.column(command.equals("check") ? "mark" : "verdict"));
    return outcome.equals(
        outcome.contains(";") ? words + ";" + run.column("puzzle").get(0) : words);
  }

  @Test
  void raggedRowsUprightBoxesAndPencilMarksGetTheirMessages() {
    Run ragged = Run.sudoku("solve", data("formats/ragged_rows.csv"));
    assertThat(ragged.exit()).isEqualTo(2);
    assertThat(ragged.err()).contains("ragged_rows.csv:2: ");
    Run tall = Run.sudoku("solve", data("formats/6x6_tall_boxes.txt")).ok();
    assertThat(tall.out()).startsWith("none");
    assertThat(tall.err()).contains("--box 3x2");
    Run.sudoku("check", data("formats/6x6_tall_boxes.txt"), "--box", "3x2").ok();
    assertThat(Run.sudoku("solve", data("formats/pencilmarks_hodoku.txt")).err())
        .contains("pencil marks were ignored");
  }

  @Test
  void checkPassesPublishedSolutionsAndNamesTheOneRowThatWasChanged() throws IOException {
    for (String name :
        List.of("diagonal", "windoku", "jigsaw", "killer", "killer-gaps", "diagonal-16x16")) {
      assertThat(Run.sudoku("check", data("variants/" + name + ".json")).ok().out())
          .contains("1 right");
    }
    assertThat(Run.sudoku("check", data("sets/kaggle.csv")).ok().out())
        .containsPattern("10,?000 right");
    List<String> rows = new ArrayList<>(Files.readAllLines(SharedData.path("sets/kaggle.csv")));
    String row = rows.get(4320);
    rows.set(4320, row.substring(0, 162) + ((row.charAt(162) - '0') % 9 + 1));
    Run changed = Run.withInput(String.join("\n", rows), "check", "-");
    assertThat(changed.exit()).isOne();
    assertThat(changed.lines())
        .filteredOn(line -> line.startsWith("stdin:"))
        .singleElement()
        .asString()
        .startsWith("stdin:4321:");
  }

  @Test
  void aMillionLinesGoThroughSolveAndCheckIn128Megabytes() throws IOException {
    Path million = folder.resolve("million.csv");
    write(
        Files.newOutputStream(million),
        "",
        Files.readString(SharedData.path("sets/kaggle.csv")),
        100);
    inSmallHeap("solve", million, "-o", folder.resolve("answers.txt")).ok();
    assertThat(inSmallHeap("check", million, folder.resolve("answers.txt")).ok().out())
        .containsPattern("1,?000,?000 right");
  }

  private static void write(OutputStream stream, String start, String piece, int times)
      throws IOException {
    try (stream) {
      stream.write(start.getBytes(StandardCharsets.UTF_8));
      for (int i = 0; i < times; i++) {
        stream.write(piece.getBytes(StandardCharsets.UTF_8));
      }
    }
  }

  @Test
  void inputPastTheLimitsIsRefusedIn128Megabytes() throws IOException {
    List<Object> args = new ArrayList<>(List.of("solve", "/dev/zero"));
    for (String start : List.of("", "{\"puzzle\": \"", "<opensudoku><game data=\"")) {
      Path file = folder.resolve("long" + args.size());
      write(Files.newOutputStream(file), start, "1".repeat(1_000_000), 100);
      args.add(file);
    }
    write(
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("a.gz"))),
        "",
        "1\n".repeat(500_000),
        40);
    ZipOutputStream ods = new ZipOutputStream(Files.newOutputStream(folder.resolve("a.ods")));
    ods.putNextEntry(new ZipEntry("content.xml"));
    write(
        ods,
        "<a><table>",
        "<table-row number-rows-repeated='9999'><table-cell value='1'/></table-row>",
        200);
    args.addAll(List.of(folder.resolve("a.gz"), folder.resolve("a.ods")));
    Run run = inSmallHeap(args.toArray());
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("binary file");
    assertThat(run.err().lines().filter(line -> line.contains("the limit of"))).hasSize(5);
  }

  @Test
  void plainFilesLoadNoParserLibrary() throws IOException {
    Path classes = folder.resolve("classes");
    Path table = Files.writeString(folder.resolve("a.csv"), "id,puzzle\n\"a\"," + Samples.EASY);
    Launcher.sudoku("solve", table, "puzzles/easy.txt")
        .jvm("-Xlog:class+load:file=" + classes)
        .run()
        .ok();
    assertThat(classes)
        .content()
        .contains("TableReader")
        .doesNotContain("com.fasterxml", "de.siegmar", "javax.xml");
  }
}
