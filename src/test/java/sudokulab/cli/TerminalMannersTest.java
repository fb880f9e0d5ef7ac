package sudokulab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sudokulab.Run;

/** Help, suggestions, and text that fits a terminal. */
class TerminalMannersTest {
  static Set<String> commands() {
    return Commands.tree().getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpShowsACommandsHelpInEightyColumns(String command) {
    Run help = Run.sudoku("help", command).ok();
    assertThat(help.out()).startsWith("Usage: sudoku " + command);
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void helpAloneListsTheCommands() {
    assertThat(Run.sudoku("help").ok().out()).contains(commands());
  }

  @Test
  void theListOfBackendsFitsEightyColumns() {
    assertThat(Run.sudoku("backends").lines()).isNotEmpty().allMatch(line -> line.length() <= 80);
  }

  @ParameterizedTest
  @CsvSource({
    "slove x, solve",
    "help comprae, compare",
    "gen, generate",
    "solve - --formt csv, --format",
    "solve - --time=3, --timeout",
    "solve - --format cvs, csv",
    "solve - -b chco, choco",
    "solve - -b CP-SAT, cpsat",
    "solve - -b mvr, mrv",
    "solve - -b mrv:txtbook, textbook",
    "solve - -b choco:serach=mindom, search",
    "solve - -b choco:search=mindon, mindom"
  })
  void aMistypedWordGetsOneLineWithASuggestion(String line, String meant) {
    Run run = Run.sudoku(line.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains("did you mean '" + meant + "'?");
  }

  @Test
  void aWordLikeNoOtherGetsNoSuggestion() {
    assertThat(Run.sudoku("frobnicate").err()).contains("unknown command").doesNotContain("mean");
  }
}
