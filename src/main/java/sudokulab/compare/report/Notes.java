package sudokulab.compare.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.BackendScore;
import sudokulab.compare.stats.BackendScore.Counts;
import sudokulab.compare.stats.Comparison;
import sudokulab.compare.stats.SetScore;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.read.Entry;
import sudokulab.solver.Verdict;

/** What a reader must know before trusting the table, one plain sentence at a time. */
final class Notes {
  private final Comparison comparison;
  private final SetScore summary;
  private final List<Plan> plans;
  private final List<String> notes = new ArrayList<>();

  private Notes(Comparison comparison) {
    this.comparison = comparison;
    this.summary = comparison.overall();
    this.plans = comparison.setup().plans();
  }

  static List<String> of(Comparison comparison) {
    Notes all = new Notes(comparison);
    all.notes.addAll(comparison.warnings());
    all.onPuzzles();
    for (int backend = 0; backend < all.summary.scores().size(); backend++) {
      all.onOmissions(backend);
    }
    all.onRanking();
    all.onFairness();
    all.onMethod();
    return all.notes.stream().map(Printable::of).toList();
  }

  /** Lists where some trials' puzzles stand in the input, out of {@code total} of their kind. */
  static String places(List<Trial> trials, long total) {
    return trials.stream()
        .map(trial -> trial.task().origin().toString())
        .collect(Collectors.joining(", ", "", total > trials.size() ? ", ..." : ""));
  }

  private void onPuzzles() {
    if (summary.unconfirmed() > 0) {
      notes.add(
          summary.scores().size() == 1
              ? "One backend cannot confirm itself; name a second with -b."
              : "Unconfirmed, because fewer than two backends gave a verdict"
                  + (plans.stream().anyMatch(Plan::shuffle)
                      ? ", or the puzzle was too hard to check without shuffling: "
                      : ": ")
                  + places(comparison.examples().unconfirmed(), summary.unconfirmed())
                  + ".");
    }
    onSome(
        summary.oneEngine(),
        "There is no independent check for ",
        ", because " + relatives() + ". Add an independent backend with -b.");
    if (summary.scores().size() > 1) {
      onSome(summary.countUnconfirmed(), "On ", ", only one backend finished the count.");
    }
    onSome(
        summary.uniquenessUnconfirmed(), "On ", ", only one backend looked for a second solution.");
    long invalid = summary.verdicts().getOrDefault(Verdict.INVALID, 0L);
    onSome(invalid, "The times leave out ", " whose givens clash, which no backend ran.");
    for (Trial trial : comparison.examples().ambiguousWithProse()) {
      notes.add(trial.task().origin() + " has several solutions; " + Entry.UNREAD_PROSE + ".");
    }
    for (Trial trial : comparison.examples().unsolvable()) {
      String clash =
          trial
              .conclusion()
              .filter(claim -> claim.verdict() == Verdict.INVALID)
              .map(Claim::message)
              .orElse("");
      String hint = trial.task().hint();
      if (!clash.isEmpty() || !hint.isEmpty()) {
        notes.add(
            trial.task().origin()
                + (clash.isEmpty() ? " has no solution" : " is invalid: " + clash)
                + (hint.isEmpty() ? "" : "; " + hint)
                + ".");
      }
    }
  }

  /** Names the backends that share code. With none, a backend decided in only some runs. */
  private String relatives() {
    Map<String, List<String>> users = new LinkedHashMap<>();
    for (BackendInfo each : comparison.setup().backends()) {
      for (String code : each.shares()) {
        users.computeIfAbsent(code, key -> new ArrayList<>()).add(each.name());
      }
    }
    users.values().removeIf(names -> names.size() == 1);
    return users.isEmpty()
        ? "only one decided in every run"
        : users.values().stream()
            .distinct()
            .map(names -> String.join(" and ", names) + " share code")
            .collect(Collectors.joining(", and "));
  }

  private void onOmissions(int backend) {
    BackendScore score = summary.scores().get(backend);
    String name = score.backend().name();
    Counts counts = score.counts();
    onSome(counts.timedOut(), name + " ran out of time on ", ".");
    if (counts.unsupported() > 0) {
      Trial first = comparison.examples().unanswered(backend, Verdict.UNSUPPORTED).get(0);
      String reason = first.claims().get(backend).message();
      onSome(counts.unsupported(), name + " does not support ", ": " + reason + ".");
    }
  }

  /** Adds a note around a number of puzzles, unless there are none. */
  private void onSome(long puzzles, String before, String after) {
    if (puzzles > 0) {
      notes.add(before + Figures.count(puzzles, "puzzle") + after);
    }
  }

  private void onRanking() {
    about(
        each -> each.times() != null && each.counts().unsupported() + each.counts().errors() > 0,
        "* Times that leave out puzzles get no ratio: %s.");
    about(each -> each.counts().wrong() > 0, "Backends with a wrong answer get no ratio: %s.");
    about(each -> each.counts().disputed() > 0, "Backends whose counts conflict get no ratio: %s.");
  }

  private void onFairness() {
    about(
        each -> each.counts().firstOnly() > 0,
        "Warning: %s looked for one solution, but the limit asks for "
            + Figures.count(
                plans.stream().mapToLong(plan -> plan.limits().solutions()).max().orElseThrow())
            + ". That is less work; use --limit 1 to compare fairly.");
    about(
        BackendScore::timesItself,
        "Times as the solver reports them: %s. Starting MiniZinc and flattening the model are under start-up, and not in the ratio.");
    about(
        BackendScore::claimsEffort,
        "Own time and own nodes are claimed by the program, and not checked: %s. The ratio uses the time that was measured.");
    about(
        each -> each.isRough() && !each.timesItself(),
        "Warning: starting takes longer than solving for %s, so those times are rough.");
    about(
        each ->
            each.isOneRun() && summary.puzzles() > 1 && each.totalNanos() < SetScore.STALL_NANOS,
        "The total time is under 10 ms, so one short pause can change the mean: %s. Try"
            + " --repeat 10.");
  }

  /** Adds one note for all the backends that it concerns, with their names in place of %s. */
  private void about(Predicate<BackendScore> concerned, String note) {
    List<String> names =
        summary.scores().stream().filter(concerned).map(each -> each.backend().name()).toList();
    if (!names.isEmpty()) {
      notes.add(note.replace("%s", String.join(", ", names)));
    }
  }

  private void onMethod() {
    List<BackendScore> timed =
        summary.scores().stream().filter(each -> each.times() != null).toList();
    if (timed.stream().anyMatch(score -> score.counts().timedOut() > 0)) {
      notes.add(
          "A time-out counts as at least the limit. So > means that the true figure is"
              + " higher, and ~ that the fastest backend had a time-out too.");
    }
    if (timed.stream().anyMatch(score -> score.counts().timedOut() + score.counts().wrong() > 0)) {
      boolean several = plans.stream().map(plan -> plan.limits().time()).distinct().count() > 1;
      notes.add(
          "PAR-2 counts a puzzle without a right answer in time as twice the "
              + (several ? "longest limit." : "limit."));
    }
    about(
        each -> each.times() != null && each.backend().batch(),
        "Batches have a mean, but no median, geomean or worst: %s.");
    List<String> repeats =
        plans.stream()
            .map(Plan::repeat)
            .filter(runs -> runs > 1)
            .distinct()
            .map(String::valueOf)
            .toList();
    if (!repeats.isEmpty() && !timed.isEmpty()) {
      notes.add(
          "± and brackets are 95% confidence intervals over "
              + String.join(" or ", repeats)
              + " runs. A ratio whose interval includes 1 is a tie. A ? means that the"
              + " runs differ too much for a useful interval.");
    }
    int threads = plans.stream().mapToInt(Plan::threads).max().orElseThrow();
    if (threads > 1) {
      notes.add("Warning: " + threads + " solves ran at once, and may have slowed each other.");
    }
    if (!timed.isEmpty()) {
      notes.add(
          "Figures are per puzzle, and geomean is the geometric mean. Each engine counts"
              + " nodes in its own way.");
    }
  }
}
