package sudokulab.explain.technique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sudokulab.analysis.Candidates;
import sudokulab.grid.House;

/**
 * The X-Wing (2 lines) and the Swordfish (3). If a digit's places in N rows lie in only N columns,
 * those rows give each of the columns its digit, so no other row can. Rows and columns may trade
 * roles.
 */
final class Fish {
  private Fish() {}

  static Optional<Deduction> find(Position position, int count) {
    return among(position, count, ClassicHouses.ROWS, "rows", "columns")
        .or(() -> among(position, count, ClassicHouses.COLUMNS, "columns", "rows"));
  }

  private static Optional<Deduction> among(
      Position position, int count, List<House> lines, String along, String across) {
    for (int digit : Candidates.digits(Candidates.all(ClassicHouses.SIZE))) {
      for (Pigeonhole fish : Pigeonhole.find(count, i -> position.places(lines.get(i), digit))) {
        List<Integer> cells = new ArrayList<>();
        List<Candidate> removed = new ArrayList<>();
        for (int i = 0; i < ClassicHouses.SIZE; i++) {
          List<Candidate> met =
              position.within(lines.get(i), fish.options(), Candidates.only(digit));
          if ((fish.members() >> i & 1) == 1) {
            met.forEach(corner -> cells.add(corner.cell()));
          } else {
            removed.addAll(met);
          }
        }
        Words words = position.words();
        String reason =
            "in %1$s, %2$s fits only in %3$s, which uses up %2$s in %4$s"
                .formatted(
                    name(along, fish.members()),
                    words.digit(digit),
                    words.cells(cells),
                    name(across, fish.options()));
        return Deduction.removing(reason, cells, removed);
      }
    }
    return Optional.empty();
  }

  private static String name(String kind, long lines) {
    List<String> numbers =
        Arrays.stream(Candidates.digits(lines)).mapToObj(Integer::toString).toList();
    return kind + " " + Words.list(numbers);
  }
}
