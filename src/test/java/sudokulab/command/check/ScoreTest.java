package sudokulab.command.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static sudokulab.command.check.RolesTest.check;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import sudokulab.Run;

class ScoreTest {
  /** Four empty cells, which take 1 2 / 2 1 or 2 1 / 1 2. */
  private static final String TWO_WAYS =
      "puzzle,solution,prediction,model\n"
          + """
      ..343412..434321,1234341221434321,1234341221434321,a
      ..343412..434321,1234341221434321,2134341212434321,a
      ..343412..434321,1234341221434321,1234341222434321,<b>
      ..343412..434321,1234341221434321,no idea at all,<b>
      """;

  @Test
  void theIntervalIsWilsons() {
    // Newcombe (1998) gives 0.2553 to 0.3662 for 81 of 263, and 0 to 0.1611 for 0 of 20.
    JsonNode interval = score("$P,$S\n".repeat(81) + "$P,$W\n".repeat(182)).get("interval");
    assertThat(interval.get(0).asDouble()).isCloseTo(0.2553, within(0.00005));
    assertThat(interval.get(1).asDouble()).isCloseTo(0.3662, within(0.00005));
    interval = score("$P,$W\n".repeat(20)).get("interval");
    assertThat(interval.get(0).asDouble()).isZero();
    assertThat(interval.get(1).asDouble()).isCloseTo(0.1611, within(0.00005));
  }

  private static JsonNode score(String input) {
    return check(input, "--format", "json").json().at("/summary/score");
  }

  @Test
  void theSummaryCountsCellsMistakesAndOtherSolutionsByAnyField() {
    assertThat(check(TWO_WAYS, "--by", "model").out())
        .contains(
            """
            model  answers  solved   share  95% interval  cells right
            <b>          2       0    0.0%    0.0%-65.8%        37.5%
            a            2       2  100.0%  34.2%-100.0%       100.0%
            all          4       2   50.0%   15.0%-85.0%        68.8%

            Mistakes: 1 unreadable, 1 breaks-rule.
            Valid answers that differ from the reference: 1.
            """);
  }

  @Test
  void withNoFieldItGroupsByGivens() {
    JsonNode summary = check("$P,$W\n$E,$F\n$E,$F\n", "--format", "json").json().get("summary");
    assertThat(summary.get("by").asText()).isEqualTo("givens");
    assertThat(summary.get("groups").findValuesAsText("right")).containsExactly("0", "2");
  }

  @Test
  void aFieldThatNoRecordHasIsBadInput() {
    Run run = check("puzzle,solution\n$P,$S\n", "--by", "model");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("no record has a field named 'model'");
  }

  @Test
  void thePageAndTheMarkdownMarkWrongCellsAndKeepValuesAsText() {
    assertThat(check(TWO_WAYS, "--by", "model", "--format", "html").out())
        .contains("\"grid\":\"1234341222434321\",\"marked\":[8,9]", "&lt;b&gt;", "15.0%-85.0%")
        .doesNotContain("<b>");
    assertThat(check(TWO_WAYS, "--by", "model", "--format", "markdown").out())
        .contains("| all | 4 | 2 | 50.0% | 15.0%-85.0% | 68.8% |", "|[2 2]| 4 3 |")
        .doesNotContain("<b>");
  }
}
