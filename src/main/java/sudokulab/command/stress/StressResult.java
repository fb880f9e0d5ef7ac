package sudokulab.command.stress;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import sudokulab.backend.spi.NamedBackend;

/**
 * How one solver's stress run went, or has gone so far.
 *
 * @param problem why the solver is untested: a line with the reason, and then any details
 * @param unsupported puzzles that it declined, which do not count as tried
 * @param unchecked puzzles on which no reference could check its claim, which do not count either
 */
public record StressResult(
    NamedBackend solver,
    Optional<String> problem,
    List<KindResult> kinds,
    long unsupported,
    long unchecked,
    boolean finished) {
  public long tried() {
    return kinds.stream().mapToLong(KindResult::tried).sum();
  }

  public long failed() {
    return kinds.stream().mapToLong(KindResult::failed).sum();
  }

  /** Returns the smallest failure of each kind that had one. */
  public List<Counterexample> counterexamples() {
    return kinds.stream().map(KindResult::smallest).filter(Objects::nonNull).toList();
  }

  /** Returns whether it failed, but only where a usual assignment does not look. */
  public boolean failedOnlyOutsideAssignment() {
    return failed() > 0
        && kinds.stream()
            .anyMatch(each -> each.tried() > 0 && !each.kind().isOutsideUsualAssignment())
        && kinds.stream()
            .allMatch(each -> each.failed() == 0 || each.kind().isOutsideUsualAssignment());
  }
}
