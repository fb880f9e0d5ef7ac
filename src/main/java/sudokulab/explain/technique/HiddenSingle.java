package sudokulab.explain.technique;

import java.util.List;
import java.util.Optional;
import sudokulab.grid.House;

/** A digit with one place left in a house goes there. */
final class HiddenSingle {
  private HiddenSingle() {}

  static Optional<Deduction> find(Position position) {
    // The eye finds these most easily in a box.
    for (List<House> houses :
        List.of(ClassicHouses.BOXES, ClassicHouses.ROWS, ClassicHouses.COLUMNS)) {
      for (House house : houses) {
        for (int digit = 1; digit <= ClassicHouses.SIZE; digit++) {
          long places = position.places(house, digit);
          if (Long.bitCount(places) == 1) {
            String reason = house + " has one place left for " + position.words().digit(digit);
            return Deduction.placing(reason, ClassicHouses.cellsAt(house, places).get(0), digit);
          }
        }
      }
    }
    return Optional.empty();
  }
}
