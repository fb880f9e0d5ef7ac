package sudokulab.io.fpuzzles;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.Run;
import sudokulab.io.read.Puzzles;
import sudokulab.io.write.RuleList;

class SudokuMakerTest {
  private static final String REGIONS =
      "{'type':0},{'type':1,'regions':[0,0,1,1,0,0,1,1,2,2,3,3,2,2,3,3]}";

  private static String json(String spec, String cells, String constraints) {
    return "{'formatVersion':'1.5.0','puzzle':{%s'cells':[%s],'constraints':[%s,%s]}}"
        .formatted(spec, cells, REGIONS, constraints)
        .replace('\'', '"');
  }

  private static String json(String constraints) {
    return json("", "{},".repeat(15) + "{}", constraints);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      {'type':10},{'type':13,'disabled':true},{'type':4000,'cells':[1]} | diagonal-
      {'type':16,'groups':[2,12,16]} | globalentropy
      {'type':16,'groups':[10,20]} | globalentropy 1,3; globalentropy 2,4
      {'type':101,'cells':[0,5]},{'type':102,'cells':[1,2]} | odd at r1c1; odd at r2c2; maximum at r1c2 r1c3
      {'type':200,'clues':[{'edge':1,'value':1},{'edge':6,'value':2}],'negative':[]} | difference at r1c1 r1c2; difference 2 at r1c3 r2c3
      {'type':202,'clues':[{'edge':9,'value':5}],'negative':[5]} | xv 5 at r2c1 r2c2; negativexv 5 except at 1 marked side
      {'type':200,'clues':[],'negative':[1]},{'type':201,'clues':[{'edge':1,'value':2}],'overrideNegativeDifferences':true} | nonconsecutive except at 1 marked side; ratio at r1c1 r1c2
      {'type':200,'clues':[],'negative':[1]},{'type':201,'clues':[{'edge':1,'value':2}],'overrideNegativeDifferences':false} | nonconsecutive; ratio at r1c1 r1c2
      {'type':300,'slow':true,'thermometers':[[0,5]]} | slowthermometer at r1c1 r2c2
      {'type':301,'cages':[{'cells':[0,6],'value':0}]} | killercage at r1c1 r2c3
      {'type':302,'groups':[[0,6,9]]} | clone at r1c1 and r2c3; clone at r1c1 and r3c2
      {'type':303,'clues':[{'corner':7,'digits':[1,1]}]} | quadruple 1,1 at r1c2 r1c3 r2c2 r2c3
      {'type':304,'cages':[{'cells':[0,1,6],'value':'2103'}]} | lookandsay 2,1,0,3 at r1c1 r1c2 r2c3
      {'type':401,'lines':[[0,1]],'minDifference':3} | whispers 3 at r1c1 r1c2
      {'type':404,'lines':[[1,2,5]],'singleRegionTotals':true} | regionsumline at r1c2 r2c2 r1c3
      {'type':406,'lines':[[0,1]],'groups':[18,4,8]} | modularline at r1c1 r1c2
      {'type':406,'lines':[[0,1]],'groups':[10,20]} | parityline at r1c1 r1c2
      {'type':405,'lines':[[0,1,2]]},{'type':409,'lines':[[4,5,6]]} | sequence at r1c1 r1c2 r1c3; doublearrow at r2c1 r2c2 r2c3
      {'type':408,'bulbsWithArrows':[{'bulbCells':[1,0],'arrows':[[1,2,3]]}]} | arrow with a pill of 2 at r1c1 r1c2 r1c3 r1c4
      {'type':500,'clues':[{'outerCell':1,'diagonal':-1,'value':6},{'outerCell':18,'diagonal':1,'value':3}]} | littlekillersum 6 at r1c2 r2c3 r3c4; littlekillersum 3 at r2c1 r1c2
      {'type':500,'clues':[{'outerCell':11,'diagonal':1,'value':6},{'outerCell':35,'diagonal':-1,'value':9}]} | littlekillersum 6 at r2c4 r3c3 r4c2; littlekillersum 9 at r4c4 r3c3 r2c2 r1c1
      {'type':504,'clues':[{'outerCell':17,'value':2},{'outerCell':2}]} | numberedrooms 2 from r2c4 to r2c1
      {'type':2001,'cages':[{'cells':[0],'value':'FOGLIGHT'}]},{'type':600,'cells':[3]} | rowindexer at r1c4
      """)
  void readsEachTypeAsItsConstraints(String constraints, String expected) {
    assertThat(
            Puzzles.parse(json(constraints)).rules().constraints().stream()
                .map(each -> RuleList.describe(each, 4)))
        .containsExactly(expected.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      "" | {'type':1000,'definition':{'name':'No roping'}} | a custom constraint, 'No roping'
      "" | {'type':2000,'lines':[[{'x':0.5,'y':0.5},{'x':1.5,'y':0.5}]]} | 'cosmetic line' at 'R1C1' matches no rule
      "" | {'type':2002,'symbols':[[2,1.5]]},{'type':101,'cells':[5]} | 'cosmetic symbol' at 'R2C2' matches no rule
      "" | {'type':13,'solverIgnored':true} | that the solver ignores
      "" | {'type':777} | type 777 is not supported
      "" | {'type':406,'lines':[[0,1]],'groups':[6,24]} | groups of digits [[1, 2], [3, 4]]
      "" | {'type':400,'paths':[[0,1]]} | lines: expected a list
      "" | {'type':200,'clues':[{'edge':0}]} | off the grid
      'width':8,'height':2, | {'type':13} | only squares
      'minDigit':0, | {'type':13} | its digits are 0 to 3
      'type':'custom', | {'type':2003} | its digits are 1 to 9
      'type':'custom','maxDigit':4, | {'type':13} | may repeat in its rows
      """)
  void refusesWhatItCannotAccountForWithItsOwnReason(
      String spec, String constraints, String reason) {
    Run run = Run.sudoku("solve", json(spec, "{},".repeat(15) + "{}", constraints));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(reason);
  }

  @Test
  void aDrawingOnARulesCellsGetsANote() {
    Run run =
        Run.sudoku(
            "solve",
            json(
                "{'type':301,'cages':[{'cells':[0,1],'value':3}]},{'type':2002,'symbols':[[1,0.5]]}"));
    assertThat(run.ok().err()).contains("'cosmetic symbol' at 'R1C1' does not match a rule");
  }

  @Test
  void aLinksSolutionIsMarkedButNeverSolvedFrom() {
    String cells =
        "2134341212434321"
            .replaceAll(".", "{'value':$0},")
            .replaceFirst("}", ",'given':true}")
            .replaceFirst(",$", "");
    String data =
        LzString.pack(json("'name':'???>>>~~~',", cells, "{'type':300,'thermometers':[[0,1]]}"));
    String link =
        "https://sudokumaker.app/?puzzle="
            + data.replace("=", "").replace('/', '-').replace("+", "%2B");

    assertThat(Run.sudoku("check", link).out()).contains("thermometer is broken at r1c1, r1c2");
    assertThat(Run.sudoku("count", link).ok().out()).isEqualTo("48\n");
    assertThat(Run.withInput("name,puzzle\nmine," + link, "count", "-").ok().out())
        .isEqualTo("48\n");
    assertThat(Run.withInput("name,puzzle\nmine," + link, "check", "-").out())
        .contains("thermometer is broken");
    assertThat(
            Run.withInput("{\"puzzle\": \"" + link + "\", \"rules\": [\"diagonal\"]}", "count", "-")
                .ok()
                .out())
        .isEqualTo(Run.sudoku("count", "--rules", "diagonal", link).out());
    assertThat(Run.sudoku("solve", "https://sudokumaker.app/").err()).contains("?puzzle=");
  }
}
