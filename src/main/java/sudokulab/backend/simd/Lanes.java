package sudokulab.backend.simd;

import static sudokulab.backend.bitboard.Bands.ALL;
import static sudokulab.backend.bitboard.Bands.NAKED;
import static sudokulab.backend.bitboard.Bands.WORDS;

import org.jspecify.annotations.Nullable;
import sudokulab.backend.bitboard.Guesses;

/** Many positions side by side: {@code words[w][lane]} is word w of one puzzle. */
final class Lanes {
  private final int[][] words;
  private @Nullable Sweep sweep;

  Lanes(int capacity) {
    // With its header, each array then fills whole cache lines, so that all are aligned alike.
    words = new int[WORDS + Sweep.SCRATCH][(capacity + 15) / 16 * 16 + 12];
  }

  /** See {@link Sweep#run}. A small batch may never need one. */
  int[] sweep(int count) {
    if (sweep == null) {
      sweep = new Sweep(words);
    }
    return sweep.run(count);
  }

  boolean isSolved(int lane) {
    return (words[NAKED][lane] & words[NAKED + 1][lane] & words[NAKED + 2][lane]) == ALL;
  }

  void save(int lane, int[] positions, int at) {
    for (int word = 0; word < WORDS; word++) {
      positions[at + word] = words[word][lane];
    }
  }

  void restore(int lane, int[] positions, int at) {
    for (int word = 0; word < WORDS; word++) {
      words[word][lane] = positions[at + word];
    }
  }

  /** Makes a guess in a lane, and saves the position to come back to. */
  void guess(int lane, int[] stack, int at) {
    save(lane, stack, at);
    int guess = Guesses.split(stack, at);
    words[Guesses.word(guess)][lane] &= Guesses.mask(guess);
  }
}
