package sudokulab.io.fpuzzles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.read.Puzzles;
import sudokulab.io.write.RuleList;

class FpuzzlesTest {
  private static final String ROW = "[{},{},{},{}]";
  private static final String EMPTY = String.join(",", ROW, ROW, ROW, ROW);
  private static final String THERMOMETER = "'thermometer':[{'lines':[['R1C1','R1C2','R1C3']]}]";

  private static String json(String rows, String fields) {
    return ("{'size':4,'grid':[" + rows + "]," + fields + "}").replace('\'', '"');
  }

  private static Rules rules(String fields) {
    return Puzzles.parse(json(EMPTY, fields)).rules();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'antiknight':true,'antiking':false,'ratio':[],'xv':null | antiknight
      'thermometer':[{'lines':[['R1C1','R2C2'],['R1C1','R1C2']]}] | thermometer at r1c1 r2c2; thermometer at r1c1 r1c2
      'arrow':[{'cells':['R1C1'],'lines':[['R1C1','R2C1'],['R1C1']]}] | arrow at r1c1 r2c1
      'arrow':[{'cells':['R1C1','R1C2'],'lines':[['R1C2','R2C1']]}] | arrow with a pill of 2 at r1c1 r1c2 r2c1
      'xv':[{'cells':['R1C1','R1C2'],'value':'v'},{'cells':['R2C1','R2C2']}] | xv 5 at r1c1 r1c2
      'killercage':[{'cells':['R1C1','R2C3'],'value':'0'}] | killercage at r1c1 r2c3
      'killercage':[{'cells':['R1C1','R1C2'],'value':'3'},{'cells':['R1C2','R1C3'],'value':'5'}] | killercage 5 at r1c2 r1c3
      'littlekillersum':[{'cell':'R5C1','direction':'UR','value':'6'}] | littlekillersum 6 at r4c2 r3c3 r2c4
      'sandwichsum':[{'cell':'R0C2','value':'0'},{'cell':'R1C0'}] | sandwichsum 0 from r1c2 to r4c2
      'xsum':[{'cell':'R2C5','value':'7'}] | xsum 7 from r2c4 to r2c1
      'minimum':[{'cell':'R1C1'},{'cell':'R1C2'}] | minimum at r1c1 r1c2
      'negative':['ratio'],'ratio':[{'cells':['R1C1','R1C2'],'value':'3'}] | ratio 3 at r1c1 r1c2; negativeratio 3 but for 1 marked side
      'nonconsecutive':true,'xv':[{'cells':['R1C1','R1C2'],'value':'V'}] | xv 5 at r1c1 r1c2; nonconsecutive
      'nonconsecutive':true,'ratio':[{'cells':['R1C1','R1C2']}] | ratio at r1c1 r1c2; nonconsecutive but for 1 marked side
      """)
  void readsEachFieldAsItsConstraints(String fields, String expected) {
    assertThat(rules(fields).constraints().stream().map(each -> RuleList.describe(each, 4)))
        .containsExactly(expected.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'nabner':[{'lines':[['R1C1','R1C2']]}] | the rule 'nabner' is not supported
      'negative':['difference'] | the negative rule 'difference' is not supported
      'killercage':[{'cells':['R1C1'],'value':'<9'}] | killercage: found '<9'
      'renban':[{'lines':[['R1C1','R1C2']],'value':'2'}] | renban cannot have the value '2'
      'odd':[{'cell':'R5C1'}] | odd: R5C1 is off the grid
      'xsum':[{'cell':'R0C0','value':'3'}] | must stand beside the grid
      'line':[{'lines':[['R1C3','R1C4']]}] | the drawing
      'circle':[{'cells':['R1C3','R1C4']}] | 'R1C3' matches no rule
      'cage':[{'cells':['R4C4'],'value':'12'}] | --ignore-drawings
      """)
  void refusesWhatItCannotAccountFor(String fields, String message) {
    Run run = Run.sudoku("solve", json(EMPTY, THERMOMETER + "," + fields));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).startsWith("unreadable").contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'line':[{'lines':[['R1C3','R1C2']]}]",
        "'line':[{'lines':[['R4C3','R4C2']],'fromConstraint':'Renban'}]",
        "'circle':[{'cells':['R1C1']}]",
        "'cage':[{'cells':['R4C4'],'value':'msgcorrect: well done'}]"
      })
  void passesOverADrawingThatOnlyShowsARule(String drawing) {
    assertThat(rules(THERMOMETER + "," + drawing)).isEqualTo(rules(THERMOMETER));
  }

  @Test
  void goesOnPastADrawingOnlyWhenToldTo() {
    String drawn = json(EMPTY, THERMOMETER + ",'text':[{'cells':['R4C4'],'value':'<'}]");
    assertThat(Run.sudoku("count", "--ignore-drawings", drawn).ok().out()).isEqualTo("48\n");
  }

  @Test
  void takesOnlyGivenValuesAndGivenMarks() {
    String first =
        "[{'value':1,'given':true,'givenPencilMarks':[2]},{'value':2},{'givenPencilMarks':[3,4]},{'centerPencilMarks':[1]}]";
    Puzzle puzzle = Puzzles.parse(json(String.join(",", first, ROW, ROW, ROW), "'title':'t'"));
    assertThat(puzzle.givens()).isEqualTo(Grid.empty(4).with(0, 1));
    assertThat(puzzle.rules().constraints())
        .containsExactly(Constraint.of("candidates", List.of(2), 3, 4));
  }

  @Test
  void cellsInNoRegionObeyOnlyTheirRowAndColumn() {
    String none = ROW.replace("{}", "{'region':null}");
    // There are 576 Latin squares of size 4. In half of them the top boxes are full.
    assertThat(
            Run.sudoku(
                    "count",
                    json(String.join(",", none, none, none, none), "'disjointgroups':true"))
                .out())
        .isEqualTo("576\n");
    assertThat(
            Run.sudoku("count", json(String.join(",", ROW, ROW, none, none), "'title':''")).out())
        .isEqualTo("288\n");
    assertThat(Run.sudoku("count", json(String.join(",", ROW, ROW, ROW, none), "'title':''")).out())
        .contains("region 2 has 2 cells");
  }

  @Test
  void saysThatProseMayHoldARuleOnlyIfThePuzzleIsNotUnique() {
    String loose = json(EMPTY, THERMOMETER + ",'ruleset':'Also, ...'");
    assertThat(Run.sudoku("solve", loose).err()).contains("prose", "further rule");
    assertThat(Run.sudoku("check", loose).out()).contains("further rule");
    assertThat(Run.sudoku("solve", json(EMPTY, THERMOMETER)).err()).isEmpty();
    String unique =
        FpuzzlesEncoder.encode(Samples.puzzle(Samples.EASY))
            .replaceFirst("\\{", "{\"ruleset\":\"x\",");
    assertThat(Run.sudoku("solve", unique).ok().err()).isEmpty();
  }

  @Test
  void anEmbeddedSolutionIsAnAnswerToCheck() {
    String claimed = json(EMPTY, THERMOMETER + ",'solution':[2,1,3,4,3,4,1,2,1,2,4,3,4,3,2,1]");
    assertThat(Run.sudoku("check", claimed).out()).contains("thermometer is broken at r1c1, r1c2");
    assertThat(Run.sudoku("solve", claimed).out()).doesNotStartWith("21");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://f-puzzles.com/?load=%s&x=1",
        "www.f-puzzles.com/?load=%s#top",
        "https://sudokupad.app/fpuzzles%s",
        "https://sudokupad.app/fpuz%s?setting-nogrid=1",
        "https://sudokupad.app/?puzzleid=fpuzzles%s",
        "https://app.crackingthecryptic.com/sudoku/?puzzleid=fpuzzles%s"
      })
  void readsEveryFormOfLinkHoweverItWasEscaped(String form) {
    String json = json(EMPTY, THERMOMETER + ",'title':'\u65e5\u672c ~~~???>>>'");
    String data = LzString.pack(json);
    assertThat(data).contains("+");
    for (String escaped :
        List.of(
            data,
            data.replace("=", "").replace('+', ' '),
            data.replace("+", "%2B").replace("/", "%2F").replace("=", "%3D"))) {
      assertThat(Run.sudoku("count", form.formatted(escaped)).out()).isEqualTo("48\n");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "https://f-puzzles.com/?id=abcdefgh, choose Export",
    "https://sudokupad.app/abcdefghij, choose Export",
    "https://sudokupad.app/sclN4IgxgpgNlDOIC4DawC6AaEAnCATALgJYB2A5rImgL5A, SudokuPad's own format",
    "https://f-puzzles.com/?load=N4IgzglgXgpiBcBOANC, cut short"
  })
  void saysWhatIsWrongWithALinkThatHoldsNoPuzzle(String link, String message) {
    Run run = Run.sudoku("solve", link);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void packingIsUndoneByUnpackingUpToALimit() {
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      String text =
          random
              .ints(random.nextInt(200), 254, 255 + i % 7)
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      assertThat(LzString.unpack(LzString.pack(text).replace("=", ""), 200)).isEqualTo(text);
    }
    String packed = LzString.pack("a".repeat(201)).replace("=", "");
    assertThatThrownBy(() -> LzString.unpack(packed, 200))
        .hasMessageContaining("over 200 characters");
  }

  @Test
  void exportWritesALinkThatReadsBack() throws IOException {
    String killer = Files.readAllLines(Path.of("puzzles/killer.json")).get(0);
    String link = Run.sudoku("export", killer, "--to", "fpuzzles").ok().out();
    assertThat(link).startsWith("https://www.f-puzzles.com/?load=N4Ig");
    assertThat(Run.withInput(link, "solve", "-").out())
        .isEqualTo(Run.sudoku("solve", killer).out());
    Run refused =
        Run.sudoku(
            "export",
            "--to",
            "fpuzzles",
            "{\"puzzle\":\"................\",\"constraints\":[{\"type\":\"xv\",\"value\":7,\"cells\":[\"r1c1\",\"r1c2\"]}]}");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("f-puzzles cannot state this puzzle");
  }
}
