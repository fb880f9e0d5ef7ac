package sudokulab.command.stress;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import sudokulab.analysis.Symmetry;
import sudokulab.command.stress.GuessCounter.CellOrder;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Puzzles;

/** Shuffled forms of the hill-climbed 9x9 puzzles in hard.txt. */
final class HardPuzzles {
  private static final int SHUFFLES = 16;
  private static final List<CellOrder> ORDERS = List.of(CellOrder.values());

  private final List<Puzzle> stored = read();
  private int made;

  /**
   * Returns a puzzle that is hard for one order of search, each order in turn. Most shuffles make a
   * puzzle easy, so several are tried; the stored form, which is hard for all, is the last resort.
   */
  Grid next(Random random) {
    CellOrder order = ORDERS.get(made++ % ORDERS.size());
    Puzzle hard = stored.get(random.nextInt(stored.size()));
    for (int i = 0; i < SHUFFLES; i++) {
      Puzzle shuffled = Symmetry.random(hard.rules(), random).apply(hard);
      if (Hardness.of(shuffled, order) >= Hardness.HARD && Hardness.isFair(shuffled)) {
        return shuffled.givens();
      }
    }
    return hard.givens();
  }

  static List<Puzzle> read() {
    try (InputStream in = HardPuzzles.class.getResourceAsStream("hard.txt")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return text.lines().filter(line -> !line.startsWith("#")).map(Puzzles::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
