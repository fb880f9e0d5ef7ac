package sudokulab.backend.bitboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each trick with bits gives what a plain loop over the cells gives. */
class BandTest {
  /** The six ways to give three rows a box each. */
  private static final int[][] ORDERS = {
    {0, 1, 2}, {0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}
  };

  private static int cells(IntPredicate wanted) {
    return IntStream.range(0, 27).filter(wanted).map(cell -> 1 << Bands.bitOf(cell)).sum();
  }

  private static boolean has(int word, int cell) {
    return (word >> Bands.bitOf(cell) & 1) != 0;
  }

  private static int randomCells(Random random) {
    double share = 0.6 * random.nextDouble();
    return cells(cell -> random.nextDouble() < share);
  }

  private static int inRow(int word, int row) {
    return word & cells(cell -> cell / 9 == row);
  }

  /** Says where a digit may go, by row and box, or by band and column. */
  private interface Places {
    boolean has(int first, int second);

    default boolean fitAnOrderWith(int first, int second) {
      for (int[] order : ORDERS) {
        if (order[first] == second && IntStream.range(0, 3).allMatch(i -> has(i, order[i]))) {
          return true;
        }
      }
      return false;
    }
  }

  @Property(tries = 300, seed = "1")
  void countsTheCandidatesOfEachCell(@ForAll long seed) {
    Random random = new Random(seed);
    int[] words = IntStream.range(0, Bands.WORDS).map(word -> randomCells(random)).toArray();
    int band = random.nextInt(3);
    int[] counts = new int[27];
    for (int cell = 0; cell < 27; cell++) {
      for (int digit = 0; digit < 9; digit++) {
        counts[cell] += has(words[3 * digit + band], cell) ? 1 : 0;
      }
    }
    assertThat(Band.once(words, band)).isEqualTo(cells(cell -> counts[cell] >= 1));
    assertThat(Band.twice(words, band)).isEqualTo(cells(cell -> counts[cell] >= 2));
    assertThat(Band.thrice(words, band)).isEqualTo(cells(cell -> counts[cell] >= 3));
  }

  @Property(tries = 300, seed = "2")
  void aHiddenSingleIsTheOnlyCellOfItsRow(@ForAll long seed) {
    int word = randomCells(new Random(seed));
    assertThat(Deductions.aloneInRow(word))
        .isEqualTo(word & cells(cell -> Integer.bitCount(inRow(word, cell / 9)) == 1));
  }

  @Property(tries = 300, seed = "3")
  void aNakedSingleClearsTheRestOfItsRow(@ForAll long seed) {
    Random random = new Random(seed);
    int word = randomCells(random);
    int naked = randomCells(random);
    for (int row = 0; row < 3; row++) {
      int singles = inRow(word & naked, row);
      assertThat(inRow(Deductions.placeNaked(word, naked), row))
          .isEqualTo(singles == 0 ? inRow(word, row) : Integer.lowestOneBit(singles));
    }
  }

  @Property(tries = 300, seed = "4")
  void aCellStaysIfTheOtherRowsCanUseTheOtherBoxes(@ForAll long seed) {
    int word = randomCells(new Random(seed));
    Places triads = (row, box) -> (inRow(word, row) & cells(cell -> cell % 9 / 3 == box)) != 0;
    int expected = word & cells(cell -> triads.fitAnOrderWith(cell / 9, cell % 9 / 3));
    assertThat(Deductions.lockTriads(word)).isEqualTo(expected);
    assertThat(Tables.lockTriads(word)).isEqualTo(expected);
  }

  @Property(tries = 300, seed = "5")
  void aColumnStaysIfTheOtherBandsCanUseTheOtherColumns(@ForAll long seed) {
    int columns = Bands.ALL ^ randomCells(new Random(seed));
    IntPredicate stays =
        cell -> {
          int stack = cell % 9 / 3;
          Places places = (band, column) -> has(columns, 9 * band + 3 * stack + column);
          return places.fitAnOrderWith(cell / 9, cell % 3);
        };
    assertThat(Deductions.lockColumns(columns)).isEqualTo(cells(stays));
  }
}
