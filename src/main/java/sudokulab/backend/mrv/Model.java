package sudokulab.backend.mrv;

import java.util.ArrayList;
import java.util.List;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.primitive.Pair;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.House;
import sudokulab.grid.Rules;

/**
 * The rules as the general search takes them: cells that differ, digits that cells allow, and a
 * propagator for all else. Propagators have scratch space, so one search at a time may use a model.
 */
final class Model {
  final Geometry geometry;
  final Propagator[] propagators;

  /** For each cell in turn, a bit for each propagator that watches it, 64 to a word. */
  final long[] watchers;

  /**
   * Whether the propagators steer the search: they weigh the cells and the singles behind a dead
   * end, take turns, and bring the first restart forward.
   */
  final boolean isSteered;

  /**
   * Whether there is nothing but houses and allowed digits, which a {@link Relaxation} sees whole.
   */
  final boolean isOnlyCandidates;

  private final long[] allowed;

  Model(Rules rules, Sums sums, Runnable timeCheck) {
    Primitives primitives = Constraints.lower(rules, timeCheck);
    allowed = primitives.allowed();
    geometry = geometry(rules, primitives);
    List<Propagator> cheapestFirst = new ArrayList<>();
    primitives.pairs().forEach(pair -> cheapestFirst.add(new PairSupport(pair)));
    cheapestFirst.addAll(sums.propagators(rules, primitives.sums(), geometry, timeCheck));
    primitives.automata().forEach(line -> cheapestFirst.add(new AutomatonPaths(line, geometry)));
    propagators = cheapestFirst.toArray(new Propagator[0]);
    isSteered = sums == Sums.TUNED && propagators.length > 0;
    int words = (propagators.length + 63) / 64;
    watchers = new long[rules.cellCount() * words];
    for (int i = 0; i < propagators.length; i++) {
      for (int cell : propagators[i].cells()) {
        watchers[cell * words + i / 64] |= 1L << i;
      }
    }
    isOnlyCandidates =
        propagators.length == 0
            && primitives.different().isEmpty()
            && !rules.constraints().isEmpty();
  }

  private static Geometry geometry(Rules rules, Primitives primitives) {
    List<int[]> houses = new ArrayList<>();
    List<int[]> groups = new ArrayList<>();
    for (House house : rules.houses()) {
      houses.add(house.cells());
    }
    for (Cage cage : rules.cages()) {
      groups.add(cage.cells().stream().mapToInt(cell -> cell).toArray());
    }
    for (int[] group : primitives.different()) {
      (group.length == rules.size() ? houses : groups).add(group);
    }
    for (Pair pair : primitives.pairs()) {
      if (PairSupport.forbidsEqualDigits(pair)) {
        groups.add(new int[] {pair.first(), pair.second()});
      }
    }
    return new Geometry(rules.size(), houses.toArray(new int[0][]), groups);
  }

  /** Returns each cell's allowed digits, less those that the givens in its houses exclude. */
  long[] candidates(Grid givens) {
    long[] candidates = allowed.clone();
    for (int[] house : geometry.houses) {
      long taken = 0;
      for (int cell : house) {
        taken |= givens.digit(cell) == 0 ? 0 : Candidates.only(givens.digit(cell));
      }
      for (int cell : house) {
        candidates[cell] &= givens.digit(cell) == 0 ? ~taken : Candidates.only(givens.digit(cell));
      }
    }
    return candidates;
  }
}
