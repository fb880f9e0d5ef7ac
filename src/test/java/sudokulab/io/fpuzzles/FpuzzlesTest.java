package sudokulab.io.fpuzzles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.RandomConstraints;
import sudokulab.Run;
import sudokulab.Samples;
import sudokulab.analysis.Equivalence;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Json;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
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
      'negative':['ratio'],'ratio':[{'cells':['R1C1','R1C2'],'value':'3'}] | ratio 3 at r1c1 r1c2; negativeratio 3 except at 1 marked side
      'nonconsecutive':true,'xv':[{'cells':['R1C1','R1C2'],'value':'V'}] | xv 5 at r1c1 r1c2; nonconsecutive
      'nonconsecutive':true,'ratio':[{'cells':['R1C1','R1C2']}] | ratio at r1c1 r1c2; nonconsecutive except at 1 marked side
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
      'tenline':[{'lines':[['R1C1','R1C2']]}] | the rule 'tenline' is not supported
      'negative':['difference'] | the negative rule 'difference' is not supported
      'killercage':[{'cells':['R1C1'],'value':'<9'}] | killercage: found '<9'
      'renban':[{'lines':[['R1C1','R1C2']],'value':'2'}] | renban cannot have the value '2'
      'odd':[{'cell':'R5C1'}] | odd: R5C1 is off the grid
      'xsum':[{'cell':'R0C0','value':'3'}] | must stand beside the grid
      'line':[{'lines':[['R1C3','R1C4']]}] | the drawing
          'line':[{'lines':[['R1C1','R1C2']],'fromConstraint':'Renban'}] | 'renban', which the puzzle does not have
          'cage':[{'cells':[],'value':'norowcol: true'}] | matches no rule
      'circle':[{'cells':['R1C3','R1C4']}] | 'R1C3' matches no rule
      'cage':[{'cells':['R4C4'],'value':'12'}] | --ignore-drawings
      """)
  void refusesWhatItCannotAccountFor(String fields, String message) {
    Run run = Run.sudoku("solve", json(EMPTY, THERMOMETER + "," + fields));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).startsWith("unreadable").contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'renban':[{'lines':[['R4C2','R4C3']]}],'line':[{'lines':[['R4C3','R4C2']],'fromConstraint':'Renban'}] | ""
      'renban':[{'lines':[['R4C2','R4C3']]}],'line':[{'lines':[['R4C2','R4C3']]}] | ""
      'lockout':[{'lines':[['R4C2','R4C3']]}],'rectangle':[{'cells':['R4C3']}] | ""
      'cage':[{'cells':['R4C4'],'value':'msgcorrect: well done'},{'cells':['R3C3'],'value':'FOGLIGHT'}] | ""
      'line':[{'lines':[['R1C1','R1C2','R1C3']]}] | 'line' at 'R1C1'
      'renban':[{'lines':[['R4C1','R4C2','R4C3']]}],'line':[{'lines':[['R4C2','R4C3']]}] | 'line' at 'R4C2'
      'circle':[{'cells':['R1C2','R1C3']}] | 'circle' at 'R1C2'
      'cage':[{'cells':['R1C1','R1C2','R1C3'],'value':'9'}] | 'cage' at 'R1C1'
      'killercage':[{'cells':['R4C1','R4C2']}],'cage':[{'cells':['R4C1','R4C2'],'value':'7'}] | 'cage' at 'R4C1'
      'cage':[{'cells':['R4C4'],'value':'product: 12'}] | 'cage' at 'R4C4'
      """)
  void aCopyOfARulePassesAndAnyOtherDrawingOnARuleGetsANote(String fields, String noted) {
    String err = Run.sudoku("solve", json(EMPTY, THERMOMETER + "," + fields)).ok().err();
    assertThat(err.replaceFirst("(?s).*the drawing (.*) does not match.*", "$1")).isEqualTo(noted);
  }

  @Test
  void aRuleThatANoteForTheViewerTurnsOnIsEnforced() {
    assertThat(rules("'cage':[{'cells':[],'value':'antiknight: true'}]"))
        .isEqualTo(rules("'antiknight':true"));
  }

  static List<RuleType> types() {
    return RuleTypes.all();
  }

  @ParameterizedTest
  @MethodSource("types")
  void eachRuleIsExportedAndReadBackTheSameWithNoNote(RuleType type) {
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Constraint rule = statable(type, RandomConstraints.any(type, 6, random));
      Puzzle puzzle = new Puzzle(Rules.classic(6).withConstraints(List.of(rule)), Grid.empty(6));
      String link = EditorLink.pack(FpuzzlesEncoder.encode(puzzle));
      Entry.Good read = new Entries(List.of(link), InputStream.nullInputStream()).only();
      assertThat(read.note()).isEmpty();
      assertThat(Equivalence.holds(puzzle, read.puzzle())).as(rule.toString()).isTrue();
    }
  }

  /** Returns the rule without what f-puzzles has no way to state. */
  private static Constraint statable(RuleType type, Constraint rule) {
    boolean global = type.shape() == RuleType.Shape.GRID || type.shape() == RuleType.Shape.SIDES;
    List<Integer> cells =
        global
            ? List.of()
            : type.shape() == RuleType.Shape.DIAGONAL ? List.of(2, 9, 16, 23) : rule.cells();
    List<Integer> values =
        switch (type.name()) {
          case "xv" -> List.of(10);
          case "candidates" -> List.of(2, 5);
          case "quadruple", "lookandsay" -> rule.values().isEmpty() ? List.of(2, 5) : rule.values();
          default -> global || type.values() == RuleType.Values.REGIONS ? List.of() : rule.values();
        };
    return new Constraint(type.name(), cells, values);
  }

  @ParameterizedTest
  @CsvSource({
    "whispers, , 5, German Whispers",
    "whispers, 4, 4, Dutch Whispers",
    "whispers, 7, 7, Whispers",
    "renban, , '', Renban",
    "regionsumline, , '', Region Sum Line"
  })
  void aLineIsExportedWithItsDifferenceAndACopyThatEditorsKnow(
      String type, @Nullable Integer value, String written, String name) throws IOException {
    Constraint line =
        new Constraint(type, List.of(0, 1), value == null ? List.of() : List.of(value));
    JsonNode json =
        Json.mapper()
            .readTree(
                FpuzzlesEncoder.encode(
                    new Puzzle(Rules.classic(9).withConstraints(List.of(line)), Grid.empty(9))));
    assertThat(json.at("/" + type + "/0/value").asText()).isEqualTo(written);
    assertThat(json.at("/line/0/fromConstraint").asText()).isEqualTo(name);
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
    assertThat(Run.sudoku("solve", loose).err()).contains("was not read", "change a rule");
    assertThat(Run.sudoku("check", loose).out()).contains("change a rule");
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
    assertThat(refused.err()).contains("f-puzzles cannot store this puzzle");
  }
}
