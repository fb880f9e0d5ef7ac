package sudokulab.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A grid reads eight cells at a time, so each cell is tried, on sizes that leave a remainder. */
class GridTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 9, 25})
  void aDigitOutOfRangeIsRefusedInAnyCell(int size) {
    for (int cell = 0; cell < size * size; cell++) {
      for (int digit : new int[] {size + 1, 127, -128, -1}) {
        byte[] digits = new byte[size * size];
        digits[cell] = (byte) digit;
        assertThatIllegalArgumentException().isThrownBy(() -> Grid.of(digits));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 9, 64})
  void eachFilledCellCountsOnce(int size) {
    Grid empty = Grid.empty(size);
    for (int cell = 0; cell < size * size; cell++) {
      Grid one = empty.with(cell, size);
      Grid two = one.with((cell + 1) % (size * size), 1);
      assertThat(two.filledCount()).isEqualTo(2);
    }
  }
}
