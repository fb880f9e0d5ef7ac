package sudokulab.compare.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import sudokulab.run.Agreement;
import sudokulab.run.Support;
import sudokulab.run.Witnesses;
import sudokulab.run.Witnesses.Witness;

/**
 * One puzzle, answered by every backend and judged.
 *
 * @param machines where each claim was timed. They differ only if several runs were merged.
 */
public record Trial(Task task, Support support, List<Claim> claims, List<Machine> machines) {
  /** Makes the trial of one run. */
  public Trial(Task task, Support support, List<Claim> claims, Machine machine) {
    this(task, support, claims, Collections.nCopies(claims.size(), machine));
  }

  /** Returns how the claims stand together. */
  public Agreement agreement() {
    return support.agreement();
  }

  /** Returns who stands behind the verdict. Each backend is taken by its worst run. */
  public Witnesses witnesses(Setup setup) {
    List<Witness> all = new ArrayList<>();
    for (Claim claim : claims) {
      List<String> shares = setup.backends().get(all.size()).shares();
      all.add(new Witness(shares, claim.verdict(), claim.count(), claim.exact(), claim.timedOut()));
    }
    return new Witnesses(agreement(), all);
  }

  /** Returns the answer that says the most, unless there is a disagreement or none is decided. */
  public Optional<Claim> conclusion() {
    Claim best = null;
    for (Claim claim : claims) {
      if (claim.verdict().isDecided() && (best == null || saysMore(claim, best))) {
        best = claim;
      }
    }
    return agreement() == Agreement.DISAGREED ? Optional.empty() : Optional.ofNullable(best);
  }

  private static boolean saysMore(Claim claim, Claim other) {
    return !other.exact() && (claim.exact() || claim.count() > other.count());
  }
}
