package sudokulab.backend.bitboard;

import static sudokulab.backend.bitboard.Bands.ALL;
import static sudokulab.backend.bitboard.Bands.NAKED;

/**
 * Where to guess, and the way back. It takes a cell with two candidates if there is one, and among
 * those the one with the best {@link PeerScores}. Failing that it takes {@link ConjugatePairs}, and
 * failing those any open cell.
 *
 * <p>A guess is one int, with five bits for each of these, from the lowest: the cell's bit, the
 * guessed digit's word, and the word of the digit that the cell holds otherwise, if that is known.
 */
final class Guesses {
  private Guesses() {}

  /**
   * Chooses a guess in the position at {@code at}, and turns that position into the one to come
   * back to if the guess fails.
   */
  static int split(int[] stack, int at) {
    long upperOpen = Peers.upper(ALL ^ stack[at + NAKED], ALL ^ stack[at + NAKED + 1]);
    int lowerOpen = ALL ^ stack[at + NAKED + 2];
    long upperPairs = upperOpen & ~Peers.upper(Band.thrice(stack, at), Band.thrice(stack, at + 1));
    int lowerPairs = lowerOpen & ~Band.thrice(stack, at + 2);
    if ((upperPairs | lowerPairs) != 0) {
      return splitPair(stack, at, Peers.SCORES.best(upperPairs, lowerPairs, upperOpen, lowerOpen));
    }
    int guess = ConjugatePairs.best(stack, at);
    if (guess < 0) {
      int place = Peers.SCORES.best(upperOpen, lowerOpen, upperOpen, lowerOpen);
      guess = Integer.numberOfTrailingZeros(wordsAt(stack, at, place)) << 5 | (place & 31);
    }
    stack[at + word(guess)] ^= 1 << (guess & 31);
    return word(guess) << 10 | guess;
  }

  /** Returns the bit of the cell to guess in, among those of one band. */
  static int cellIn(int[] position, int band) {
    int open = ALL ^ position[NAKED + band];
    int pairs = open & ~Band.thrice(position, band);
    return Peers.SCORES.best(pairs != 0 ? pairs : open, 0, open, 0);
  }

  /** Returns the index of the word that a guess changes. */
  static int word(int guess) {
    return guess >>> 5 & 31;
  }

  static int cell(int guess) {
    int bit = guess & 31;
    return word(guess) % 3 * 27 + bit - bit / Bands.ROW;
  }

  /** Returns what a guess leaves of its word: in the guessed row, only the guessed cell. */
  static int mask(int guess) {
    int bit = guess & 31;
    return ~(Bands.FIRST_ROW << (bit / Bands.ROW * Bands.ROW)) | 1 << bit;
  }

  /** Returns a bit for each word that {@link #split} changed in the position to come back to. */
  static int changed(int guess) {
    return 1 << word(guess) | 1 << (guess >>> 10);
  }

  private static int splitPair(int[] stack, int at, int place) {
    int words = wordsAt(stack, at, place);
    int word = Integer.numberOfTrailingZeros(words);
    int other = Integer.numberOfTrailingZeros(words & (words - 1));
    int bit = place & 31;
    stack[at + word] ^= 1 << bit;
    stack[at + other] &= mask(bit);
    stack[at + NAKED + (place >>> 5)] |= 1 << bit;
    return other << 10 | word << 5 | bit;
  }

  /** Returns a bit for the word of each of a cell's candidates. */
  private static int wordsAt(int[] stack, int at, int place) {
    int band = place >>> 5;
    return Band.digitsIn(stack, at + band, 1 << (place & 31)) << band;
  }
}
