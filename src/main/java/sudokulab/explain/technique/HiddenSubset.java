package sudokulab.explain.technique;

import java.util.List;
import java.util.Optional;
import sudokulab.grid.House;

/**
 * Hidden pairs and triples. N digits with only N places between them in a house fill those cells,
 * so no other digit can.
 */
final class HiddenSubset {
  private HiddenSubset() {}

  static Optional<Deduction> find(Position position, int count) {
    Words words = position.words();
    for (House house : ClassicHouses.HOUSES) {
      for (Pigeonhole group : Pigeonhole.find(count, i -> position.places(house, i + 1))) {
        List<Integer> cells = ClassicHouses.cellsAt(house, group.options());
        String reason =
            "in %s, %s fit only in %s, which uses up those cells"
                .formatted(house, words.digits(group.members()), words.cells(cells));
        return Deduction.removing(
            reason, cells, position.within(house, group.options(), ~group.members()));
      }
    }
    return Optional.empty();
  }
}
