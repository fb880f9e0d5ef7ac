package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sudokulab.Samples;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.InputException;
import sudokulab.io.Symbols;
import sudokulab.io.answers.Replies;
import sudokulab.io.read.record.FieldChoice;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.write.Drawing;

class RoundTripTest {
  private static final int[] SIZES = {4, 6, 8, 9, 9, 10, 12, 16, 16, 25, 36, 64};

  private static Puzzle puzzle(Random random) {
    int size = SIZES[random.nextInt(SIZES.length)];
    Rules rules = Rules.classic(size);
    rules = random.nextBoolean() ? rules : Rules.boxes(rules.boxWidth(), rules.boxHeight());
    rules = random.nextInt(4) > 0 ? rules : rules.withDiagonals();
    rules =
        random.nextInt(4) > 0 || rules.boxHeight() != rules.boxWidth()
            ? rules
            : rules.withWindows();
    return new Puzzle(
        rules, Samples.thinned(Samples.solution(size, random), random.nextInt(6) / 5.0, random));
  }

  @Property(seed = "1", tries = 120)
  void linesAndDrawingsReadBackWithTheirRules(@ForAll long seed) {
    Random random = new Random(seed);
    Puzzle puzzle = puzzle(random);
    assertThat(Puzzles.parse(Puzzles.toText(puzzle))).isEqualTo(puzzle);
    Symbols symbols = random.nextBoolean() ? Symbols.standard(puzzle.size()) : Symbols.NUMBERS;
    String drawing =
        Drawing.draw(
            puzzle,
            puzzle.givens(),
            symbols,
            List.of(0, 1, random.nextInt(16)),
            random.nextBoolean());
    assertThat(Puzzles.parse(drawing)).as(drawing).isEqualTo(puzzle);
    assertThat(Puzzles.parse(symbols.line(puzzle.givens())).givens()).isEqualTo(puzzle.givens());
  }

  @Property(seed = "2", tries = 30)
  void regionsAndCagesReadBackFromJsonAndAreRefusedAsDrawings(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 4 + random.nextInt(9);
    List<Integer> cells = new ArrayList<>(IntStream.range(0, size * size).boxed().toList());
    Collections.shuffle(cells, random);
    Rules rules =
        Rules.jigsaw(cells.stream().map(cell -> cell % size).toList())
            .withCages(
                List.of(
                    new Cage(random.nextInt(99), cells.subList(0, 3)),
                    new Cage(1, cells.subList(3, 4))));
    Puzzle puzzle = new Puzzle(rules, Grid.empty(size).with(cells.get(0), size));
    assertThat(Puzzles.parse(Puzzles.toText(puzzle))).isEqualTo(puzzle);
    String drawing =
        Drawing.draw(puzzle, puzzle.givens(), Symbols.standard(size), List.of(), false);
    assertThat(Reading.of(drawing).problem()).contains("use the JSON form");
  }

  @Property(seed = "3", tries = 3000)
  void damagedInputGivesPuzzlesOrMessages(@ForAll long seed) {
    Random random = new Random(seed);
    List<UnaryOperator<String>> layouts =
        Stream.of(LayoutsTest.lines(), LayoutsTest.grids(), LayoutsTest.json(), others())
            .flatMap(all -> all)
            .toList();
    String text =
        layouts
            .get(random.nextInt(layouts.size()))
            .apply(Samples.HARD)
            .repeat(1 + random.nextInt(2));
    String damaged = damage(text, random);
    assertThat(Reading.of(damaged, ReadOptions.DEFAULT.withAnswers(FieldChoice.NONE)).records())
        .isNotEmpty()
        .noneMatch(record -> record.contains("\n") || record.contains("\033"));
    assertThat(Replies.grids(damaged, Samples.grid(Samples.HARD)))
        .allMatch(shown -> shown.grid().size() == 9);
  }

  private static Stream<UnaryOperator<String>> others() {
    return Stream.concat(
        LayoutsTest.pairs()
            .map(
                pair ->
                    p ->
                        pair.replaceAll("\\bP\\b", p).replaceAll("\\bS\\b", Samples.HARD_SOLUTION)),
        Stream.of(
            p ->
                "<?xml version='1.0'?>\n<!DOCTYPE o [<!ENTITY a 'b'>]><opensudoku>\n<game data='"
                    + p
                    + "'/></opensudoku>",
            p ->
                "{\"puzzle\":\""
                    + p
                    + "\",\"box\":\"3x3\",\"cages\":[{\"sum\":9,\"cells\":[\"r1c1\"]}],\"rules\":[\"windoku\"]}\n"));
  }

  /** Naming the usual symbols turns the byte-level reader off, and must change nothing else. */
  @Property(seed = "4", tries = 1500)
  void theQuickReaderAgreesWithTheGeneralOne(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> heads = List.of("", "", "puzzle,solution\n", "puzzle;rating\n", "id,puzzle\n");
    List<String> tails =
        List.of(
            "\n", "\r\n", " 7.2\n", "#x\r", ",S\n", ",S,24,1.0\r\n", ";S\n", "#S\n", " 4.3E+77\n");
    String text = heads.get(random.nextInt(heads.size()));
    for (String puzzle :
        List.of(Samples.EASY.replace('.', '0'), Samples.HARD, Samples.EASY_SOLUTION)) {
      String line =
          puzzle + tails.get(random.nextInt(tails.size())).replace("S", Samples.HARD_SOLUTION);
      text += random.nextInt(3) == 0 ? damage(line, random) : line;
    }
    ReadOptions quick = ReadOptions.of(9, null, List.of());
    ReadOptions general = ReadOptions.of(9, Symbols.DIGITS, List.of());
    assertThat(Reading.of(text, quick).records())
        .as(text)
        .isEqualTo(Reading.of(text, general).records());
    assertThat(Reading.of(text, quick).notes())
        .as(text)
        .isEqualTo(Reading.of(text, general).notes());
    assertThat(answers(text, quick)).as(text).isEqualTo(answers(text, general));
  }

  /** The quick reader knows no names. A table's first row, which it leaves alone, reports them. */
  private static Object answers(String text, ReadOptions options) {
    try {
      return Reading.submissions(text, options).stream()
          .map(each -> Arrays.asList(each.answer(), each.reference()))
          .toList();
    } catch (InputException doubt) {
      return doubt.getMessage();
    }
  }

  private static String damage(String text, Random random) {
    String noise = "0159.x-*_|,;:#\"'[]{}<>=/+ \t\n\r\0\033é─A";
    StringBuilder damaged = new StringBuilder(text);
    for (int i = random.nextInt(4); i >= 0; i--) {
      int at = random.nextInt(damaged.length() + 1);
      int lost = random.nextInt(5) == 0 ? random.nextInt(40) : random.nextInt(2);
      String added = String.valueOf(noise.charAt(random.nextInt(noise.length())));
      damaged.replace(at, at + lost, added.repeat(random.nextInt(9) == 0 ? 9 : random.nextInt(2)));
    }
    return damaged.toString();
  }
}
