package sudokulab.backend.choco;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.constraint.primitive.Sum;

/**
 * Sums that are too long for a table. Terms that must differ get a variable for their subtotal,
 * which has narrower bounds than they have alone, and which other sums may share.
 */
final class Subtotals {
  private record Part(int weight, BitSet cells) {}

  private final ChocoPrimitives sudoku;
  private final Map<BitSet, IntVar> known = new HashMap<>();

  Subtotals(ChocoPrimitives sudoku) {
    this.sudoku = sudoku;
  }

  /** Each term joins the first part that has its weight and holds only its peers. */
  void post(Sum sum, BitSet[] peers) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < sum.cells().length; i++) {
      int weight = sum.weights()[i];
      int cell = sum.cells()[i];
      Part part =
          parts.stream()
              .filter(p -> p.weight == weight && p.cells.stream().allMatch(peers[cell]::get))
              .findFirst()
              .orElse(new Part(weight, new BitSet()));
      if (part.cells.isEmpty()) {
        parts.add(part);
      }
      part.cells.set(cell);
    }
    IntVar[] terms =
        parts.stream()
            .map(p -> known.computeIfAbsent(p.cells, this::subtotal))
            .toArray(IntVar[]::new);
    sudoku
        .model
        .scalar(terms, parts.stream().mapToInt(Part::weight).toArray(), "=", sum.total())
        .post();
  }

  private IntVar subtotal(BitSet cells) {
    IntVar[] terms = sudoku.variables(cells.stream().toArray());
    int size = sudoku.size;
    // More peers than digits leave no solution, but must not leave an empty domain.
    int count = Math.min(terms.length, size);
    if (count == 1) {
      return terms[0];
    }
    int least = count * (count + 1) / 2;
    IntVar subtotal = sudoku.model.intVar("subtotal", least, count * (size + 1) - least, false);
    sudoku.model.sum(terms, "=", subtotal).post();
    return subtotal;
  }
}
