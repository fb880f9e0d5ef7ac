package sudokulab.io.write;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import sudokulab.grid.Rules;

class RowWriterTest {
  private static String document(RowWriter<String> rows) {
    rows.column("text", text -> text)
        .column("number", text -> -text.length())
        .column("words", text -> List.of("a", "b"))
        .csvColumn("nothing", text -> null)
        .jsonRules(text -> Rules.classic(4).withDiagonals());
    return (rows.header() + rows.row("=1+1") + rows.separator() + rows.row("é,\033"))
        + rows.footer(Map.of("done", true));
  }

  @Test
  void csvTextIsNeverAFormulaOrAnEscapeSequence() {
    assertThat(document(RowWriter.csv()))
        .isEqualTo("text,number,words,nothing\n'=1+1,-4,a b,\n\"é,<U+001B>\",-3,a b,\n");
  }

  @Test
  void jsonIsOneDocumentInAsciiWithARowOnEachLine() {
    assertThat(document(RowWriter.json()))
        .isEqualTo(
            """
            {"format": 1, "results": [
              {"text":"=1+1","number":-4,"words":["a","b"],"rules":["diagonal"]},
              {"text":"\\u00E9,\\u001B","number":-3,"words":["a","b"],"rules":["diagonal"]}
            ], "summary": {"done":true}}
            """);
  }
}
