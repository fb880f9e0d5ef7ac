package sudokulab.compare.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import sudokulab.compare.stats.BackendScore;
import sudokulab.compare.stats.BackendScore.Ratio;
import sudokulab.compare.stats.Comparison;
import sudokulab.compare.stats.Coverage;
import sudokulab.compare.stats.SetScore;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.report.Document;

/** The verdict of a comparison, in words. */
public final class Headline {
  private static final String ONLY_MULTIPLE =
      "only \"multiple\" is confirmed, as the counts were not finished";

  private Headline() {}

  /** Returns the line that a report opens with: how many puzzles, and whether all agree. */
  public static String of(Comparison comparison) {
    Coverage coverage = comparison.coverage();
    String scope = coverage.shard().parts() > 1 ? " (shard " + coverage.shard() + ")" : "";
    return (coverage.interrupted() ? "Interrupted after " : "")
        + Figures.count(comparison.overall().puzzles(), "puzzle")
        + scope
        + agreement(comparison.overall())
        + reservations(comparison.overall())
        + (coverage.missing() > 0 ? "; " + Figures.count(coverage.missing()) + " missing" : "")
        + (coverage.unreadable() > 0
            ? "; " + Figures.count(coverage.unreadable(), "record") + " could not be read"
            : "")
        + ".";
  }

  /** Returns whether the headline is good news, leaves something open, or is bad news. */
  public static Document.Status status(Comparison comparison) {
    Coverage coverage = comparison.coverage();
    return Document.Status.of(
        comparison.overall().disagreed() > 0,
        comparison.lacksAnswers()
            || comparison.overall().countUnfinished() > 0
            || coverage.interrupted()
            || coverage.unreadable() > 0);
  }

  private static String reservations(SetScore summary) {
    String engine =
        summary.oneEngine() == summary.puzzles()
            ? "; no independent check"
            : "; " + Figures.count(summary.oneEngine()) + " with no independent check";
    boolean counts = summary.countUnconfirmed() > 0 && summary.scores().size() > 1;
    long unfinished = summary.countUnfinished();
    return (unfinished > 0 && unfinished < summary.puzzles()
            ? "; for " + Figures.count(unfinished) + ", " + ONLY_MULTIPLE
            : "")
        + (summary.oneEngine() > 0 ? engine : "")
        + (counts
            ? "; " + Figures.count(summary.countUnconfirmed(), "count") + " unconfirmed"
            : "");
  }

  private static String agreement(SetScore summary) {
    if (summary.puzzles() == 0) {
      return "";
    }
    String split =
        Figures.count(summary.confirmed())
            + " confirmed"
            + (summary.unconfirmed() > 0
                ? ", " + Figures.count(summary.unconfirmed()) + " unconfirmed"
                : "");
    if (summary.disagreed() > 0) {
      return ": DISAGREEMENT on " + Figures.count(summary.disagreed()) + " (" + split + ")";
    }
    if (summary.unconfirmed() > 0) {
      return ": " + split + ", no disagreement";
    }
    if (summary.countUnfinished() > 0) {
      return ": "
          + (summary.countUnfinished() == summary.puzzles() ? ONLY_MULTIPLE : "no disagreement");
    }
    String confirmed = summary.puzzles() == 1 ? ": confirmed" : ": all confirmed";
    List<BackendScore> scores = summary.scores();
    boolean unanimous =
        scores.size() > 1
            && scores.stream().allMatch(each -> each.counts().decided() == summary.puzzles());
    String all = scores.size() == 2 ? "both" : "all " + scores.size();
    return confirmed + (unanimous ? ", " + all + " backends agree" : ", no disagreement");
  }

  /**
   * Returns who is wrong, what the puzzles turned out to be, and who was fastest by what factor.
   */
  public static String detail(Comparison comparison) {
    SetScore summary = comparison.overall();
    List<String> verdicts = new ArrayList<>();
    summary
        .verdicts()
        .forEach((verdict, count) -> verdicts.add(Figures.count(count) + " " + verdict));
    String found = verdicts.isEmpty() ? "" : "Verdicts: " + String.join(", ", verdicts) + ". ";
    boolean fair = comparison.setup().namesByPlan().size() == 1;
    String winner =
        fair ? winner(summary) : "The runs had different settings, so no winner is named.";
    return Printable.of((culprits(summary.scores()) + found + winner).strip());
  }

  private static String culprits(List<BackendScore> scores) {
    List<String> wrong =
        scores.stream()
            .filter(each -> each.counts().wrong() > 0)
            .map(each -> each.backend().name())
            .toList();
    return wrong.isEmpty() ? "" : "Wrong: " + String.join(", ", wrong) + ". ";
  }

  private static String winner(SetScore summary) {
    List<BackendScore> ranking = summary.ranking();
    if (ranking.size() < 2) {
      return "";
    }
    BackendScore first = ranking.get(0);
    BackendScore second = ranking.get(1);
    if (first.isRough()) {
      return "Start-up takes too long to tell which backend is fastest.";
    }
    if (first.counts().timedOut() > 0) {
      return "Because of time-outs, it is not known which backend is fastest.";
    }
    boolean close = second.totalNanos() - first.totalNanos() < SetScore.STALL_NANOS;
    if (summary.ratiosAreNoise() || (first.isOneRun() && close)) {
      return "This run was too short to name a winner; try --repeat 10.";
    }
    List<String> tied =
        ranking.stream()
            .filter(each -> each.ratio() != null && each.ratio().kind() == Ratio.Kind.TIE)
            .map(each -> each.backend().name())
            .toList();
    String name = first.backend().name();
    if (!tied.isEmpty()) {
      return name + " ties with " + String.join(" and ", tied) + " for fastest.";
    }
    Ratio ratio = Objects.requireNonNull(second.ratio());
    String lead =
        Figures.number(ratio.estimate().value()) + "x as fast as " + second.backend().name() + ".";
    return name + " is fastest, " + (ratio.kind() == Ratio.Kind.AT_LEAST ? "at least " : "") + lead;
  }
}
