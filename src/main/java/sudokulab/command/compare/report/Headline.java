package sudokulab.command.compare.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import sudokulab.command.compare.stats.BackendScore;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.command.compare.stats.Coverage;
import sudokulab.command.compare.stats.SetScore;
import sudokulab.io.Figures;
import sudokulab.io.Printable;

/** The verdict of a comparison, in words. */
final class Headline {
  private Headline() {}

  /** Returns the line that a report opens with: how many puzzles, and whether all agree. */
  static String of(Comparison comparison) {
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

  private static String reservations(SetScore summary) {
    String engine =
        "; %s on one engine"
            .formatted(
                summary.oneEngine() == summary.puzzles()
                    ? "this rests"
                    : Figures.count(summary.oneEngine()) + " resting");
    boolean counts = summary.countUnconfirmed() > 0 && summary.scores().size() > 1;
    return (summary.oneEngine() > 0 ? engine : "")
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
  static String detail(Comparison comparison) {
    SetScore summary = comparison.overall();
    List<String> verdicts = new ArrayList<>();
    summary
        .verdicts()
        .forEach((verdict, count) -> verdicts.add(Figures.count(count) + " " + verdict));
    String found = verdicts.isEmpty() ? "" : "Verdicts: " + String.join(", ", verdicts) + ". ";
    return Printable.of((culprits(summary.scores()) + found + winner(summary.scores())).strip());
  }

  private static String culprits(List<BackendScore> scores) {
    List<String> wrong =
        scores.stream()
            .filter(each -> each.counts().wrong() > 0)
            .map(each -> each.backend().name())
            .toList();
    return wrong.isEmpty() ? "" : "Wrong: " + String.join(", ", wrong) + ". ";
  }

  private static String winner(List<BackendScore> scores) {
    record Ranked(String name, BackendScore.Ratio ratio, boolean rough) {}
    List<Ranked> ranking = new ArrayList<>();
    for (BackendScore score : scores) {
      if (score.ratio() != null) {
        ranking.add(new Ranked(score.backend().name(), score.ratio(), score.isRough()));
      }
    }
    if (ranking.size() < 2) {
      return "";
    }
    ranking.sort(Comparator.comparingDouble(each -> each.ratio().estimate().value()));
    if (ranking.get(0).rough()) {
      return "Start-up times leave open which backend is fastest.";
    }
    String first = ranking.get(0).name();
    List<String> tied =
        ranking.stream()
            .filter(each -> each.ratio().kind() == BackendScore.Ratio.Kind.TIE)
            .map(Ranked::name)
            .toList();
    if (!tied.isEmpty()) {
      return first + " ties with " + String.join(" and ", tied) + " for fastest.";
    }
    Ranked second = ranking.get(1);
    String lead =
        Figures.number(second.ratio().estimate().value()) + "x as fast as " + second.name() + ".";
    return switch (second.ratio().kind()) {
      case CAPPED -> "Time-outs leave open which backend is fastest.";
      case AT_LEAST -> first + " is fastest, at least " + lead;
      default -> first + " is fastest, " + lead;
    };
  }
}
