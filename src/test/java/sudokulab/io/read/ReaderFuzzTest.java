package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.Samples.EASY;
import static sudokulab.Samples.EASY_SOLUTION;
import static sudokulab.Samples.HARD;
import static sudokulab.Samples.HARD_SOLUTION;
import static sudokulab.io.read.Layouts.matrix;
import static sudokulab.io.read.Layouts.separated;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import sudokulab.io.read.record.FieldChoice;
import sudokulab.io.read.record.ReadOptions;

/** Damages sound files at random. The readers must end, must not throw, and must invent nothing. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 2000);
  private static final long SEED = Long.getLong("fuzz.seed", 12);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\n\n",
          "\r",
          "\"",
          ",",
          ";",
          "\t",
          " ",
          "|",
          "[",
          "]",
          "{",
          "}",
          ":",
          "#",
          "+",
          "-",
          ".",
          "?",
          "%",
          "<",
          ">",
          "/",
          "\\",
          "0",
          "7",
          "45",
          "x",
          "é",
          "\0",
          "E+00",
          "null",
          "r1c1",
          "3x3:",
          "https://",
          "killer",
          "puzzle",
          "rules",
          "none",
          "[".repeat(70),
          "9".repeat(30),
          "<a>",
          "&amp;");

  private static String document(String puzzle, String solution, int form) {
    String zeros = puzzle.replace('.', '0');
    return switch (form) {
      case 0 -> puzzle + " # easy\n";
      case 1 -> "Grid\n" + separated(puzzle, "", "0");
      case 2 ->
          Layouts.boxed(puzzle, "| @ @ @ | @ @ @ | @ @ @ |", ".", "+-------+-------+-------+")
              + "\n";
      case 3 -> separated(puzzle, ",", "") + "\n";
      case 4 -> "id,puzzle,solution\n\"a, b\"," + zeros + "," + solution + "\n";
      case 5 ->
          "{\"puzzle\": \""
              + puzzle
              + "\", \"solution\": \""
              + solution
              + "\", \"tags\": [\"a\"]}\n";
      case 6 -> "{\"grids\": [" + matrix(puzzle, "@", "0") + "]}\n";
      case 7 -> "https://example.org/play?bd=" + zeros + "&d=a\n";
      case 8 -> ":0000:x:" + puzzle + ":::\n";
      case 9 -> separated(puzzle, " ", "0").replaceAll("(\\d)", "$1.0e+00") + "\n";
      case 10 ->
          "3x3:"
              + puzzle.replaceAll("(?<=\\d)(?=\\d)", "_").replace("..", "b").replace('.', 'a')
              + "\n";
      default -> "<opensudoku><game data=\"" + zeros + "\"/></opensudoku>\n";
    };
  }

  private static String sound(Random random) {
    int form = random.nextInt(12);
    return document(HARD, HARD_SOLUTION, form) + document(EASY, EASY_SOLUTION, form);
  }

  private static String garbled(String sound, Random random) {
    StringBuilder text = new StringBuilder(sound);
    for (int edits = 1 + random.nextInt(6); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 2 : 40));
      text.replace(
          from,
          to,
          random.nextInt(5) == 0
              ? text.substring(from, to).repeat(3)
              : PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  private static List<String> puzzles(Reading reading) {
    return reading.entries().stream()
        .filter(Entry.Good.class::isInstance)
        .map(entry -> ((Entry.Good) entry).puzzle().givens().toString())
        .toList();
  }

  private static boolean standsIn(String puzzle, String text) {
    int at = -1;
    for (char given : puzzle.replace(".", "").toCharArray()) {
      at = puzzle.length() > 81 ? 0 : text.indexOf(given, at + 1);
      if (at < 0) {
        return false;
      }
    }
    return true;
  }

  @Test
  void theGivensOfAnyPuzzleReadFromGarbledTextStandInItInOrder() {
    Random random = new Random(SEED);
    for (int round = 0; round < ROUNDS; round++) {
      String text = garbled(sound(random), random);
      Reading reading =
          Reading.of(
              text,
              round % 2 == 0
                  ? ReadOptions.DEFAULT
                  : ReadOptions.DEFAULT.withAnswers(FieldChoice.NONE));
      assertThat(reading.entries()).as(text).isNotEmpty();
      assertThat(puzzles(reading)).as(text).allMatch(puzzle -> standsIn(puzzle, text));
    }
  }

  @Test
  void aLostOrStrayLineNeverMakesANewPuzzle() {
    Random random = new Random(SEED);
    for (int round = 0; round < ROUNDS / 4; round++) {
      List<String> lines = new ArrayList<>(sound(random).lines().toList());
      int at = random.nextInt(lines.size());
      switch (random.nextInt(3)) {
        case 0 -> lines.remove(at);
        case 1 -> lines.add(at, lines.get(at));
        default -> lines.add(at, "Connection closed");
      }
      String text = String.join("\n", lines);
      assertThat(puzzles(Reading.of(text))).as(text).isSubsetOf(HARD, EASY);
    }
  }

  @Test
  void aDamagedWorkbookGivesItsPuzzleOrAMessage() throws IOException {
    Random random = new Random(SEED);
    String cells = WorkbookTest.cells(HARD, 1);
    byte[] sound = WorkbookTest.xlsx("<si><t>a</t></si>", cells, "");
    String row =
        "<table-row number-rows-repeated='2'><table-cell number-columns-repeated='1' value='7'/><table-cell><p>"
            + HARD
            + "</p></table-cell></table-row>";
    for (int round = 0; round < ROUNDS / 20; round++) {
      byte[] flipped = sound.clone();
      flipped[random.nextInt(flipped.length)] ^= (byte) (1 << random.nextInt(8));
      assertThat(puzzles(Reading.of(flipped))).isSubsetOf(HARD);
      assertThat(Reading.of(WorkbookTest.xlsx("", garbled(cells, random), "")).entries())
          .isNotEmpty();
      assertThat(Reading.of(WorkbookTest.ods(garbled(row, random))).entries()).isNotEmpty();
    }
  }
}
