package sudokulab.explain.technique;

import java.util.List;
import java.util.Optional;
import sudokulab.grid.House;

/**
 * If a digit's places in one house all lie in a second house, the second gets its digit from there,
 * and from none of its other cells. From a box to a line this is called pointing, and from a line
 * to a box claiming.
 */
final class LockedCandidates {
  /** A box and a line share three cells. */
  private static final int MOST_PLACES = 3;

  private LockedCandidates() {}

  static Optional<Deduction> find(Position position) {
    for (House house : ClassicHouses.HOUSES) {
      for (int digit = 1; digit <= ClassicHouses.SIZE; digit++) {
        long places = position.places(house, digit);
        if (places != 0 && Long.bitCount(places) <= MOST_PLACES) {
          Optional<Deduction> found =
              lock(position, house, digit, ClassicHouses.cellsAt(house, places));
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Deduction> lock(
      Position position, House house, int digit, List<Integer> cells) {
    for (House second : ClassicHouses.housesOf(cells.get(0))) {
      List<Integer> places = ClassicHouses.cellsAt(second, position.places(second, digit));
      if (places.size() > cells.size() && places.containsAll(cells)) {
        places.removeAll(cells);
        Words words = position.words();
        String reason =
            "in %s, %s fits only in %s, which also lie in %s"
                .formatted(house, words.digit(digit), words.cells(cells), second);
        return Deduction.removing(
            reason, cells, places.stream().map(cell -> new Candidate(cell, digit)).toList());
      }
    }
    return Optional.empty();
  }
}
