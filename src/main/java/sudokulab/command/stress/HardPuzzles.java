package sudokulab.command.stress;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import sudokulab.analysis.Symmetry;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Puzzles;

/** The 9x9 puzzles in hard.txt, each of which costs the plain searches more than the one before. */
final class HardPuzzles {
  static final List<Puzzle> LADDER = read();

  private HardPuzzles() {}

  /** Returns a rung, counted from 0. Past the top come shuffled forms of the upper half. */
  static Grid rung(long number, Random random) {
    if (number < LADDER.size()) {
      return LADDER.get((int) number).givens();
    }
    Puzzle high = LADDER.get(LADDER.size() - 1 - random.nextInt(LADDER.size() / 2));
    return Symmetry.random(high.rules(), random).apply(high.givens());
  }

  private static List<Puzzle> read() {
    try (InputStream in = HardPuzzles.class.getResourceAsStream("hard.txt")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      return text.lines().filter(line -> !line.startsWith("#")).map(Puzzles::parse).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
