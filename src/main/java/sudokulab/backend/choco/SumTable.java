package sudokulab.backend.choco;

import java.util.BitSet;
import java.util.Optional;
import org.chocosolver.solver.constraints.extension.Tuples;
import org.chocosolver.solver.variables.IntVar;
import sudokulab.analysis.Candidates;
import sudokulab.constraint.primitive.Sum;

/**
 * Every way to fill the cells of a sum. An AllDifferent and a sum prune little, because neither
 * knows of the other: two cells of a cage that make 10 keep their 5s. A table knows both.
 */
final class SumTable {
  private final Sum sum;
  private final IntVar[] terms;
  private final BitSet[] peers;
  private final Tuples rows = new Tuples(true);
  private final int[] row;

  /** By position, the least and the most that the terms from there on can make. */
  private final long[] least;

  private final long[] most;
  private int stepsLeft;

  private SumTable(Sum sum, IntVar[] terms, BitSet[] peers, int steps) {
    this.sum = sum;
    this.terms = terms;
    this.peers = peers;
    stepsLeft = steps;
    row = new int[terms.length];
    least = new long[terms.length + 1];
    most = new long[terms.length + 1];
    for (int i = terms.length - 1; i >= 0; i--) {
      long weight = sum.weights()[i];
      least[i] = least[i + 1] + Math.min(weight * terms[i].getLB(), weight * terms[i].getUB());
      most[i] = most[i + 1] + Math.max(weight * terms[i].getLB(), weight * terms[i].getUB());
    }
  }

  /** Returns the rows in which peers differ, unless listing them takes more than so many steps. */
  static Optional<Tuples> of(Sum sum, IntVar[] terms, BitSet[] peers, int steps) {
    SumTable table = new SumTable(sum, terms, peers, steps);
    table.fill(0, sum.total());
    return table.stepsLeft < 0 ? Optional.empty() : Optional.of(table.rows);
  }

  private void fill(int position, long rest) {
    if (rest < least[position] || rest > most[position] || --stepsLeft < 0) {
      return;
    }
    if (position == row.length) {
      rows.add(row.clone());
      return;
    }
    long taken = 0;
    for (int i = 0; i < position; i++) {
      taken |= peers[sum.cells()[position]].get(sum.cells()[i]) ? Candidates.only(row[i]) : 0;
    }
    IntVar term = terms[position];
    for (int digit = term.getLB(); digit <= term.getUB(); digit = term.nextValue(digit)) {
      if ((taken & Candidates.only(digit)) == 0) {
        row[position] = digit;
        fill(position + 1, rest - (long) digit * sum.weights()[position]);
      }
    }
  }
}
