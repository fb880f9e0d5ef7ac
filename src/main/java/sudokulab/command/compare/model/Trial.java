package sudokulab.command.compare.model;

import java.util.List;
import java.util.Optional;
import sudokulab.run.Agreement;

/**
 * One puzzle, answered by every backend and judged.
 *
 * @param uniquenessUnconfirmed whether it is confirmed, but only one backend sought a second
 *     solution
 */
public record Trial(
    Task task,
    Agreement agreement,
    boolean uniquenessUnconfirmed,
    List<Claim> claims,
    Machine machine) {
  /** Returns the answer that says the most, unless there is a disagreement or none is decided. */
  public Optional<Claim> conclusion() {
    Claim best = null;
    for (Claim claim : claims) {
      if (claim.verdict().isDecided() && (best == null || saysMore(claim, best))) {
        best = claim;
      }
    }
    return agreement == Agreement.DISAGREED ? Optional.empty() : Optional.ofNullable(best);
  }

  private static boolean saysMore(Claim claim, Claim other) {
    return !other.exact() && (claim.exact() || claim.count() > other.count());
  }
}
