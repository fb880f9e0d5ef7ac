package sudokulab.compare.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.HdrHistogram.PackedHistogram;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Mistake;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Timing;
import sudokulab.compare.stats.BackendScore.Counts;
import sudokulab.compare.stats.BackendScore.Ratio;
import sudokulab.compare.stats.BackendScore.Times;
import sudokulab.solver.Limits;
import sudokulab.solver.Verdict;

/** The running totals of one backend on one set of puzzles. */
final class BackendTotals {
  private static final int SIGNIFICANT_DIGITS = 3;

  private final BackendInfo info;
  private final Limits limits;
  private final long penalty;
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private final PackedHistogram histogram = new PackedHistogram(SIGNIFICANT_DIGITS);
  private final GeometricMean geometricMean = new GeometricMean();
  private final double[] runNanos;
  private final DoubleSummaryStatistics startUps = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ownNanos = new DoubleSummaryStatistics();
  private final DoubleSummaryStatistics ownNodes = new DoubleSummaryStatistics();
  private long wrong;
  private long disputed;
  private long timedOut;
  private long searched;
  private long notRun;
  private long timed;
  private double worstNanos;
  private double buildNanos;
  private double nodes;
  private double penalisedNanos;

  BackendTotals(Setup setup, int backend) {
    Plan plan = setup.plan(backend);
    this.info = setup.backends().get(backend);
    this.limits = plan.limits();
    // If merged runs had different limits, a short one must not make a time-out cheap.
    this.penalty =
        2
            * setup.plans().stream()
                .mapToLong(each -> each.limits().time().toNanos())
                .max()
                .orElseThrow();
    this.runNanos = new double[plan.repeat()];
  }

  void add(Claim claim) {
    verdicts.merge(claim.verdict(), 1L, Long::sum);
    Mistake mistake = claim.mistake();
    wrong += mistake != null && mistake.proven() ? 1 : 0;
    disputed += mistake != null && !mistake.proven() ? 1 : 0;
    if (claim.verdict() == Verdict.UNDECIDED && !claim.timed()) {
      // Only a merged journal that is not finished has such a claim.
      notRun++;
    } else if (claim.verdict() != Verdict.INVALID || mistake != null) {
      searched++;
      boolean answered = claim.timed() && mistake == null;
      penalisedNanos +=
          answered ? claim.mean(run -> run.timedOut() ? penalty : run.nanos()) : (double) penalty;
    }
    if (claim.timed()) {
      addTimes(claim);
    }
  }

  private void addTimes(Claim claim) {
    timed++;
    timedOut += claim.timedOut() ? 1 : 0;
    double nanos = claim.mean(Timing::nanos);
    histogram.recordValue(Math.max(0, Math.round(nanos)));
    geometricMean.add(nanos);
    worstNanos = Math.max(worstNanos, nanos);
    buildNanos += claim.mean(Timing::buildNanos);
    claim.reported(Timing::startUpNanos).ifPresent(startUps);
    claim.reported(Timing::ownNanos).ifPresent(ownNanos);
    claim.reported(Timing::ownNodes).ifPresent(ownNodes);
    nodes += claim.mean(Timing::nodes);
    for (int run = 0; run < runNanos.length; run++) {
      runNanos[run] += (double) claim.runs().get(run).nanos();
    }
  }

  /** Ranks the backends of one set of puzzles against the fastest of those that can be ranked. */
  static List<BackendScore> scores(List<BackendTotals> backends) {
    Optional<BackendTotals> fastest =
        backends.stream()
            .filter(BackendTotals::ranked)
            .min(Comparator.comparingDouble(BackendTotals::meanNanos));
    return backends.stream()
        .map(totals -> totals.score(totals.ranked() ? totals.ratio(fastest.orElseThrow()) : null))
        .toList();
  }

  /** A mean over fewer puzzles, or over wrong answers, cannot be held against the others. */
  private boolean ranked() {
    return timed > 0 && skipped() + wrong + disputed == 0 && meanNanos() > 0;
  }

  private Ratio ratio(BackendTotals fastest) {
    if (equals(fastest)) {
      return new Ratio(new Estimate(1, null), Ratio.Kind.FASTEST);
    }
    Estimate estimate = Estimate.ratio(runNanos, fastest.runNanos);
    if (fastest.timedOut > 0) {
      return new Ratio(estimate, Ratio.Kind.CAPPED);
    }
    if (timedOut > 0) {
      return new Ratio(estimate, Ratio.Kind.AT_LEAST);
    }
    return new Ratio(estimate, estimate.allows(1) ? Ratio.Kind.TIE : Ratio.Kind.SLOWER);
  }

  private BackendScore score(@Nullable Ratio ratio) {
    Counts counts =
        new Counts(
            Arrays.stream(Verdict.values()).filter(Verdict::isDecided).mapToLong(this::count).sum(),
            count(Verdict.UNDECIDED),
            count(Verdict.UNSUPPORTED),
            count(Verdict.ERROR),
            wrong,
            disputed,
            timedOut,
            limits.solutions() > 1 ? count(Verdict.SOLVED) : 0);
    Double par2 = searched == 0 ? null : penalisedNanos / (double) searched;
    return new BackendScore(info, counts, timed == 0 ? null : times(), par2, ratio);
  }

  private Times times() {
    double puzzles = (double) timed;
    double median = Math.min(worstNanos, (double) histogram.getValueAtPercentile(50));
    return new Times(
        timed,
        Estimate.mean(Arrays.stream(runNanos).map(nanos -> nanos / puzzles).toArray()),
        info.batch() ? null : median,
        info.batch() ? null : geometricMean.nanos(),
        info.batch() ? null : worstNanos,
        buildNanos == 0 ? 0 : buildNanos / puzzles / meanNanos(),
        nodes / puzzles,
        meanOf(startUps),
        meanOf(ownNanos),
        meanOf(ownNodes));
  }

  private static @Nullable Double meanOf(DoubleSummaryStatistics reported) {
    return reported.getCount() == 0 ? null : reported.getAverage();
  }

  private double meanNanos() {
    return Arrays.stream(runNanos).average().orElseThrow() / (double) timed;
  }

  private long skipped() {
    return count(Verdict.UNSUPPORTED) + count(Verdict.ERROR) + notRun;
  }

  private long count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0L);
  }
}
