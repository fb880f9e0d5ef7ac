package sudokulab.run;

import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import sudokulab.solver.Verdict;

/**
 * Who stands behind the verdict on one puzzle. Backends that share an engine or an encoding can
 * share a mistake. Those that share nothing are independent.
 *
 * @param all one for each backend, whether it decided the puzzle or not
 */
public record Witnesses(Agreement agreement, List<Witness> all) {
  /**
   * What one backend says.
   *
   * @param shares names the code that it may have in common with other backends
   * @param exact whether the count is that of an exhausted search
   * @param timedOut whether time cut the search short
   */
  public record Witness(
      List<String> shares, Verdict verdict, long count, boolean exact, boolean timedOut) {}

  /** Returns whether the puzzle is confirmed, and two independent backends decided it. */
  public boolean independent() {
    return agreement == Agreement.CONFIRMED && twoIndependent(each -> each.verdict().isDecided());
  }

  /** Returns likewise, but two independent backends must also back any "no further solution". */
  public boolean whollyIndependent() {
    return independent() && (count(Witness::exact) == 0 || twoIndependent(Witness::exact));
  }

  /**
   * Returns whether the puzzle is confirmed with no independent witness, or several backends say
   * that there is no further solution and no two of them are independent. A clash rests on the
   * verifier instead.
   */
  public boolean restOnOneEngine() {
    return agreement == Agreement.CONFIRMED
        && count(each -> each.verdict() == Verdict.INVALID) == 0
        && (!independent() || (count(Witness::exact) > 1 && !twoIndependent(Witness::exact)));
  }

  /**
   * Returns whether a backend finished a count of several solutions that no other matches. Up to
   * {@code verified} solutions prove a lower bound by themselves.
   */
  public boolean countUnconfirmed(int verified) {
    return agreement != Agreement.DISAGREED
        && all.stream().anyMatch(each -> countsAlone(each, verified));
  }

  /** Returns whether "multiple" is confirmed, but time ran out for every backend that counted. */
  public boolean countUnfinished() {
    return agreement == Agreement.CONFIRMED
        && count(each -> each.verdict() == Verdict.MULTIPLE) > 0
        && count(each -> each.count() > 1 && !each.timedOut()) == 0;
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

  private boolean twoIndependent(Predicate<Witness> kind) {
    List<List<String>> shares = all.stream().filter(kind).map(Witness::shares).toList();
    return shares.stream()
        .anyMatch(one -> shares.stream().anyMatch(other -> Collections.disjoint(one, other)));
  }
}
