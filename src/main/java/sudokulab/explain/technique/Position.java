package sudokulab.explain.technique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Grid;
import sudokulab.grid.House;

/** A puzzle partly solved: the digits placed, and the pencil marks of the empty cells. */
public final class Position {
  private final int[] digits = new int[ClassicHouses.CELLS];
  private final long[] candidates = new long[ClassicHouses.CELLS];
  private final Words words;

  public Position(Grid givens, Words words) {
    this.words = words;
    Arrays.fill(candidates, Candidates.all(ClassicHouses.SIZE));
    for (int cell = 0; cell < ClassicHouses.CELLS; cell++) {
      if (givens.digit(cell) != 0) {
        place(new Candidate(cell, givens.digit(cell)));
      }
    }
  }

  public Words words() {
    return words;
  }

  public Grid grid() {
    return Grid.of(digits);
  }

  /** Returns a cell's set of {@link Candidates}. A filled cell has none. */
  public long candidates(int cell) {
    return candidates[cell];
  }

  boolean allows(int cell, int digit) {
    return (candidates[cell] & Candidates.only(digit)) != 0;
  }

  /** Returns where a digit is a candidate in a house, with bit i for the house's cell i. */
  long places(House house, int digit) {
    long places = 0;
    for (int i = 0; i < ClassicHouses.SIZE; i++) {
      places |= (candidates[house.cell(i)] >> (digit - 1) & 1) << i;
    }
    return places;
  }

  /** Returns the candidates that a house has at a set of places, among a set of digits. */
  List<Candidate> within(House house, long places, long among) {
    List<Candidate> found = new ArrayList<>();
    for (int cell : ClassicHouses.cellsAt(house, places & Candidates.all(ClassicHouses.SIZE))) {
      for (int digit : Candidates.digits(candidates[cell] & among)) {
        found.add(new Candidate(cell, digit));
      }
    }
    return found;
  }

  /** Returns the candidates that are wrong if at least one of two cells holds a digit. */
  List<Candidate> excludedByEither(int cell, int other, int digit) {
    List<Candidate> found = new ArrayList<>();
    for (int peer : ClassicHouses.peers(cell)) {
      if (allows(peer, digit) && ClassicHouses.arePeers(peer, other)) {
        found.add(new Candidate(peer, digit));
      }
    }
    return found;
  }

  /** Returns an empty cell with the fewest candidates. */
  public int bestGuess() {
    return IntStream.range(0, ClassicHouses.CELLS)
        .filter(cell -> digits[cell] == 0)
        .boxed()
        .min(Comparator.comparingInt(cell -> Long.bitCount(candidates[cell])))
        .orElseThrow();
  }

  /** Returns each cell as a pencil-mark grid shows it: its digit, or else all its candidates. */
  public List<String> marks() {
    List<String> marks = new ArrayList<>();
    for (int cell = 0; cell < ClassicHouses.CELLS; cell++) {
      int[] shown =
          digits[cell] == 0 ? Candidates.digits(candidates[cell]) : new int[] {digits[cell]};
      marks.add(Arrays.stream(shown).mapToObj(words::digit).collect(Collectors.joining()));
    }
    return marks;
  }

  public void apply(Deduction deduction) {
    deduction.placed().forEach(this::place);
    deduction.removed().forEach(wrong -> remove(wrong.cell(), wrong.digit()));
  }

  private void place(Candidate right) {
    digits[right.cell()] = right.digit();
    candidates[right.cell()] = 0;
    for (int peer : ClassicHouses.peers(right.cell())) {
      remove(peer, right.digit());
    }
  }

  private void remove(int cell, int digit) {
    candidates[cell] &= ~Candidates.only(digit);
  }
}
