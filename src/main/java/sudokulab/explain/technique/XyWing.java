package sudokulab.explain.technique;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import sudokulab.analysis.Candidates;

/**
 * A pivot cell is x or y. One of its peers is x or z, and another y or z. Whichever the pivot is,
 * one of those two wings is z, so no peer of both wings can be.
 */
final class XyWing {
  private XyWing() {}

  static Optional<Deduction> find(Position position) {
    for (int pivot = 0; pivot < ClassicHouses.CELLS; pivot++) {
      long pair = position.candidates(pivot);
      if (Long.bitCount(pair) == 2) {
        for (int z : Candidates.digits(Candidates.all(ClassicHouses.SIZE) & ~pair)) {
          Optional<Deduction> found = around(position, pivot, z);
          if (found.isPresent()) {
            return found;
          }
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Deduction> around(Position position, int pivot, int z) {
    int[] pair = Candidates.digits(position.candidates(pivot));
    for (int first : wings(position, pivot, pair[0], z)) {
      for (int second : wings(position, pivot, pair[1], z)) {
        List<Candidate> removed = position.excludedByEither(first, second, z);
        if (!removed.isEmpty()) {
          Words words = position.words();
          String reason =
              "either %s and then %s, or %s and then %s; no peer of both %s can be %s"
                  .formatted(
                      words.fact(new Candidate(pivot, pair[0])),
                      words.fact(new Candidate(first, z)),
                      words.fact(new Candidate(pivot, pair[1])),
                      words.fact(new Candidate(second, z)),
                      words.cells(List.of(first, second)),
                      words.digit(z));
          return Deduction.removing(reason, List.of(pivot, first, second), removed);
        }
      }
    }
    return Optional.empty();
  }

  private static int[] wings(Position position, int pivot, int shared, int z) {
    long pair = Candidates.only(shared) | Candidates.only(z);
    return Arrays.stream(ClassicHouses.peers(pivot))
        .filter(peer -> position.candidates(peer) == pair)
        .toArray();
  }
}
