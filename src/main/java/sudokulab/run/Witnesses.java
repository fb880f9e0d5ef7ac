package sudokulab.run;

import java.util.List;
import java.util.function.Predicate;
import sudokulab.solver.Verdict;

/**
 * Who stands behind the verdict on one puzzle. Backends of one family share code, so they can share
 * a mistake; those of different families are independent.
 *
 * @param all one for each backend, whether it decided the puzzle or not
 */
public record Witnesses(Agreement agreement, List<Witness> all) {
  /**
   * What one backend says.
   *
   * @param exact whether the count is that of an exhausted search
   * @param timedOut whether time cut the search short
   */
  public record Witness(
      String family, Verdict verdict, long count, boolean exact, boolean timedOut) {}

  /** Returns whether the puzzle is confirmed, and backends of two families decided it. */
  public boolean independent() {
    return agreement == Agreement.CONFIRMED && families(each -> each.verdict().isDecided()) > 1;
  }

  /**
   * Returns whether the puzzle is confirmed by one family alone, or several backends say that there
   * is no further solution and are all of one family. A clash rests on the verifier instead.
   */
  public boolean restOnOneEngine() {
    return agreement == Agreement.CONFIRMED
        && count(each -> each.verdict() == Verdict.INVALID) == 0
        && (!independent() || (count(Witness::exact) > 1 && families(Witness::exact) == 1));
  }

  /**
   * Returns whether a backend finished a count of several solutions that no other matches. Up to
   * {@code verified} solutions prove a lower bound by themselves.
   */
  public boolean countUnconfirmed(int verified) {
    return agreement != Agreement.DISAGREED
        && all.stream().anyMatch(each -> countsAlone(each, verified));
  }

  private boolean countsAlone(Witness own, int verified) {
    if (own.exact()) {
      return own.count() > 1 && count(Witness::exact) == 1;
    }
    return !own.timedOut()
        && own.count() > verified
        && count(each -> each.count() >= own.count()) == 1;
  }

  private long count(Predicate<Witness> kind) {
    return all.stream().filter(kind).count();
  }

  private long families(Predicate<Witness> kind) {
    return all.stream().filter(kind).map(Witness::family).distinct().count();
  }
}
