package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.grid.Grid;

/**
 * Plants a puzzle, a clue or a wrong answer in a good file, and requires that the output, the notes
 * or the exit code change. In a form, P is the puzzle, S its solution, and each ~ a place to plant.
 */
class NothingVanishesTest {
  private static final List<String> LINES =
      List.of(
          "~\nP\n~\nP\n~\n",
          "P,S ~\nP,S # ~\n",
          "7 P easy, and ~\n",
          "# ~\nP S\n// ~\n",
          "Grid 1\nPROWS\n~\n\nGrid 2\nPROWS\n~\n",
          "Puzzle:\nPROWS\nSolution:\nSROWS\nAlso: ~\n",
          "See https://example.org/?p=P or ~\n");

  private static final List<String> TABLES =
      List.of(
          "puzzle,solution,extra\nP,S,\"~\"\nP,S,\"~\"\n",
          "id\tquiz\tcomment\tanswer\n1\tP\t~\tS\n",
          "puzzle,solution\nP,S,\"~\"\nP,S\n~\n",
          "~\n\nprompt,response,source\n\"Solve this:\nP\",\"It is S\",\"~\"\n",
          "| puzzle | solution | more |\n|---|---|---|\n| P | S | ~ |\n");

  private static final List<String> DOCUMENTS =
      List.of(
          "{'puzzle': 'P', 'solution': 'S', 'extra': '~', 'meta': {'title': '~', 'list': ['~']}}\n",
          "{'name': '~', 'data': [{'board': 'P', 'x': '~'}, {'board': 'P'}], 'more': '~'}",
          "{'puzzle': ['P', 'P'], 'solution': ['S', 'S'], 'other': ['~', '~'], 'about': '~'}",
          "{'question': 'Solve P', 'response': 'So: S', 'o3': '~', 'input': {'note': '~'}}\n",
          "{'messages': [{'role': 'system', 'content': '~'}, {'role': 'user', 'content': 'P'},"
              + " {'role': 'assistant', 'content': 'S'}], 'tag': '~'}\n",
          "<?xml version='1.0'?>\n<opensudoku><name>~</name><game data='P'/><a>~</a></opensudoku>");

  /** There are few good files, so most of them come many times. */
  private static final Map<List<String>, Run> RUNS = new HashMap<>();

  /** A puzzle with few givens could be an answer to another by chance. */
  private static String puzzle(Grid solution, Random random) {
    Grid puzzle = solution;
    for (int cell = 0; cell < solution.cellCount(); cell++) {
      puzzle = cell % 3 == random.nextInt(3) || cell == 5 ? puzzle.with(cell, 0) : puzzle;
    }
    return puzzle.toString();
  }

  private static String planted(String puzzle, Grid solution, Random random) {
    int size = solution.size();
    String rotated =
        puzzle
            .chars()
            .mapToObj(c -> c == '.' ? "." : "" + ((c - '0') % size + 1))
            .collect(Collectors.joining());
    int empty = puzzle.indexOf('.');
    String wrong = solution.with(empty, solution.digit(empty) % size + 1).toString();
    List<String> things =
        List.of(
            rotated,
            "try " + rotated + " next",
            wrong,
            "my guess was " + wrong,
            "r1c2 r2c" + (1 + random.nextInt(size)),
            "r1c1 is less than r1c2",
            "[[0, 1], [1, " + random.nextInt(size) + "]]");
    return things.get(random.nextInt(things.size()));
  }

  @Property(seed = "24", tries = 1500)
  void whatIsPlantedInAGoodFileIsAnsweredNotedOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    Random few = new Random(random.nextInt(8));
    Grid solution = Samples.solution(random.nextBoolean() ? 4 : 9, few);
    String puzzle = puzzle(solution, few);
    List<String> forms = Stream.of(LINES, TABLES, DOCUMENTS).flatMap(List::stream).toList();
    String good =
        forms
            .get(random.nextInt(forms.size()))
            .replace("PROWS\n", Layouts.separated(puzzle, " ", "."))
            .replace("SROWS\n", Layouts.separated(solution.toString(), " ", "."))
            .replaceAll("\\bP\\b", puzzle)
            .replaceAll("\\bS\\b", solution.toString());
    List<Integer> places =
        IntStream.range(0, good.length()).filter(at -> good.charAt(at) == '~').boxed().toList();
    int place = places.get(random.nextInt(places.size()));
    String thing = planted(puzzle, solution, random);
    String changed =
        new StringBuilder(good).replace(place, place + 1, thing).toString().replace("~", "");
    boolean answer = thing.matches(".*\\d{16}");

    for (String command : answer ? List.of("check") : List.of("solve", "check")) {
      Run before = run(command, good.replace("~", ""));
      Run after = run(command, changed);
      assertThat(before.exit()).as(good + before.err()).isIn(0, 1);
      assertThat(after).as(command + "\n" + changed).isNotEqualTo(before);
      // A system prompt may show a wrong grid as an example, which gets only a note.
      if (answer && !changed.contains("'system', 'content': '" + thing)) {
        assertThat(after.exit()).as(changed + after.err()).isNotZero();
      }
    }
  }

  private static Run run(String command, String text) {
    return RUNS.computeIfAbsent(
        List.of(command, text),
        key -> Run.withInput(text, command, "-", "--format", "csv", "--threads", "1"));
  }

  @Property(seed = "25", tries = 100)
  void soItIsInAWorkbook(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Grid solution = Samples.solution(random.nextBoolean() ? 4 : 9, random);
    String puzzle = puzzle(solution, random);
    String cell = "<table-cell><p>%s</p></table-cell>";
    String row = "<table-row>" + cell.repeat(3) + "</table-row>";
    String table =
        row.formatted("puzzle", "solution", "extra") + row.formatted(puzzle, solution, "~");
    String thing = planted(puzzle, solution, random);

    Reading before = Reading.of(WorkbookTest.ods(table.replace("~", "")));
    Reading after = Reading.of(WorkbookTest.ods(table.replace("~", thing)));

    assertThat(before.records()).containsExactly(puzzle);
    assertThat(List.of(after.records(), after.notes()))
        .as(thing)
        .isNotEqualTo(List.of(before.records(), before.notes()));
  }
}
