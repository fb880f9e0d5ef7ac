package sudokulab.explain.technique;

import java.util.List;
import java.util.Optional;
import sudokulab.grid.House;

/**
 * Naked pairs and triples. N cells of a house with only N candidates between them take those
 * digits, so no other cell of the house can.
 */
final class NakedSubset {
  private NakedSubset() {}

  static Optional<Deduction> find(Position position, int count) {
    Words words = position.words();
    for (House house : ClassicHouses.HOUSES) {
      for (Pigeonhole group : Pigeonhole.find(count, i -> position.candidates(house.cell(i)))) {
        List<Integer> cells = ClassicHouses.cellsAt(house, group.members());
        String reason =
            "%s have only %s between them, which uses up those digits in %s"
                .formatted(words.cells(cells), words.digits(group.options()), house);
        return Deduction.removing(
            reason, cells, position.within(house, ~group.members(), group.options()));
      }
    }
    return Optional.empty();
  }
}
