package sudokulab.explain.technique;

import java.util.List;
import java.util.Optional;

/**
 * A pattern and what follows from it: a digit to place, or candidates to remove.
 *
 * @param reason the pattern in words, as a clause that can be followed by "so ..."
 * @param cells the cells that make up the pattern
 */
public record Deduction(
    String reason, List<Integer> cells, List<Candidate> placed, List<Candidate> removed) {
  static Optional<Deduction> placing(String reason, int cell, int digit) {
    return Optional.of(
        new Deduction(reason, List.of(cell), List.of(new Candidate(cell, digit)), List.of()));
  }

  static Optional<Deduction> removing(String reason, List<Integer> cells, List<Candidate> removed) {
    return Optional.of(new Deduction(reason, cells, List.of(), removed));
  }
}
