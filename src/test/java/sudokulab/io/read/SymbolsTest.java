package sudokulab.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sudokulab.Samples;
import sudokulab.grid.Grid;
import sudokulab.io.Symbols;
import sudokulab.io.read.record.ReadOptions;

class SymbolsTest {
  private static final Grid FULL = Samples.solution(16, new Random(1));
  private static final Grid PUZZLE = Samples.thinned(FULL, 0.5, new Random(2));

  private static String written(Grid grid, String alphabet) {
    return Arrays.stream(grid.digits())
        .mapToObj(d -> alphabet.substring(d, d + 1))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".123456789ABCDEFG",
        "0123456789abcdefg",
        ".0123456789ABCDEF",
        "x0123456789abcdef",
        "-ABCDEFGHIJKLMNOP",
        "0abcdefghijklmnop"
      })
  void answersUseTheSymbolsOfTheInput(String alphabet) {
    String line = written(PUZZLE, alphabet);
    for (String text :
        List.of(
            line,
            Layouts.separated(line, "", alphabet.substring(0, 1)),
            Layouts.separated(line, " ", alphabet.substring(0, 1)))) {
      Entry.Good entry = Reading.of(text).only();
      assertThat(entry.puzzle().givens()).isEqualTo(PUZZLE);
      assertThat(entry.symbols().line(FULL)).isEqualTo(written(FULL, alphabet));
    }
  }

  @Test
  void zeroIsADigitInAFullHexGridButNotInAPuzzleThatLacksG() {
    assertThat(Reading.of(written(FULL, ".0123456789ABCDEF")).only().puzzle().givens())
        .isEqualTo(FULL);
    Grid read = Reading.of(written(PUZZLE, "0123456789ABCDEF0")).only().puzzle().givens();
    assertThat(read).hasToString(written(PUZZLE, ".123456789ABCDEF."));
  }

  @Test
  void xIsADigitInsideTheAlphabet() {
    Grid full = Samples.solution(25, new Random(3));
    assertThat(Reading.of(written(full, ".ABCDEFGHIJKLMNOPQRSTUVWXY")).only().puzzle().givens())
        .isEqualTo(full);
  }

  @Test
  void sixteenLinesOfSmallSymbolsAreSixteenPuzzlesUnlessTheSizeIsGiven() {
    String lines = "12..34....1....2\n".repeat(16);
    assertThat(Reading.of(lines).records()).hasSize(16).containsOnly("12..34....1....2");
    assertThat(Reading.of(lines.replaceFirst("1", "5")).only().puzzle().size()).isEqualTo(16);
    ReadOptions large = ReadOptions.of(16, null, List.of());
    assertThat(Reading.of(lines, large).only().puzzle().size()).isEqualTo(16);
  }

  @Test
  void symbolsThatAreGivenOverruleTheGuess() {
    ReadOptions options = ReadOptions.of(0, Symbols.named("0-3"), List.of());
    assertThat(Reading.of("01..23..........", options).records())
        .containsExactly("12..34..........");
    assertThatThrownBy(() -> Symbols.named("AABC")).hasMessageContaining("different");
  }

  @Test
  void numbersOfTwoDigitsAreWrittenWithSpaces() {
    Grid grid = Grid.empty(12).with(0, 12).with(2, 3);
    assertThat(Symbols.named("numbers").line(grid)).isEqualTo("12 . 3" + " .".repeat(141));
  }
}
