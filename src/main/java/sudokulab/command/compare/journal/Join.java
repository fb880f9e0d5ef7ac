package sudokulab.command.compare.journal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sudokulab.command.compare.model.BackendInfo;
import sudokulab.command.compare.model.Claim;
import sudokulab.command.compare.model.Machine;
import sudokulab.command.compare.model.Mistake;
import sudokulab.command.compare.model.Plan;
import sudokulab.command.compare.model.Setup;
import sudokulab.command.compare.model.Task;
import sudokulab.command.compare.model.Trial;
import sudokulab.run.Agreement;
import sudokulab.run.Fault;
import sudokulab.run.Judge;
import sudokulab.run.Judgement;
import sudokulab.run.Support;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * Puts the backends of several runs on the same puzzles side by side, and judges their claims
 * afresh. A backend that several runs have counts once, with the times of the first.
 */
final class Join {
  private static final Claim ABSENT =
      new Claim(
          Verdict.ERROR,
          0,
          false,
          null,
          List.of(),
          "its journal lacks this puzzle",
          null,
          List.of());

  private final List<Setup> runs;

  /** By a backend's name, its positions among the claims of all runs. */
  private final Map<String, List<Integer>> positions = new LinkedHashMap<>();

  Join(List<Setup> runs) {
    this.runs = runs;
    List<BackendInfo> all = runs.stream().flatMap(run -> run.backends().stream()).toList();
    for (int i = 0; i < all.size(); i++) {
      positions.computeIfAbsent(all.get(i).name(), name -> new ArrayList<>()).add(i);
    }
  }

  Setup setup() {
    return new Setup(
        firstOfEach(runs.stream().flatMap(run -> run.backends().stream()).toList()),
        firstOfEach(runs.stream().flatMap(run -> run.plans().stream()).toList()));
  }

  private <T> List<T> firstOfEach(List<T> all) {
    return positions.values().stream().map(own -> all.get(own.get(0))).toList();
  }

  /** Returns what makes the runs' times less comparable, one sentence each. */
  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    Map<Plan, List<String>> plans = setup().namesByPlan();
    if (plans.size() > 1) {
      List<String> parts = new ArrayList<>();
      plans.forEach(
          (plan, names) ->
              parts.add(String.join(", ", names) + " with " + unshared(plan, plans.keySet())));
      warnings.add(
          "Warning: the limits or settings differ, so the times may not be comparable: "
              + String.join("; ", parts)
              + ".");
    }
    positions.forEach(
        (name, own) -> {
          if (own.size() > 1) {
            warnings.add(
                name
                    + " is in several journals. Its times are from the first, and all its answers were judged.");
          }
        });
    return warnings;
  }

  private static String unshared(Plan plan, Set<Plan> all) {
    List<String> options =
        plan.options().stream()
            .filter(option -> !all.stream().allMatch(other -> other.options().contains(option)))
            .toList();
    return options.isEmpty() ? "the defaults" : String.join(" ", options);
  }

  /**
   * Joins one puzzle's trials, of which each run has one or none. A puzzle that a run lacks is left
   * out, unless that would hide a disagreement.
   *
   * @param file the name by which the report knows the puzzle's input
   */
  Optional<Trial> trial(List<Optional<Trial>> parts, String file) {
    List<Trial> present = parts.stream().flatMap(Optional::stream).toList();
    List<Claim> all = new ArrayList<>();
    List<Machine> machines = new ArrayList<>();
    for (int run = 0; run < runs.size(); run++) {
      int size = runs.get(run).backends().size();
      all.addAll(parts.get(run).map(Trial::claims).orElse(Collections.nCopies(size, ABSENT)));
      machines.addAll(
          Collections.nCopies(size, parts.get(run).orElse(present.get(0)).machines().get(0)));
    }
    Task task = present.get(0).task().inFile(file);
    List<Claim> judged = withMistakes(task, all);
    List<Claim> claims = positions.values().stream().map(own -> oneFor(own, judged)).toList();
    Support support = support(task, claims, present);
    return present.size() == runs.size() || support.agreement() == Agreement.DISAGREED
        ? Optional.of(new Trial(task, support, claims, firstOfEach(machines)))
        : Optional.empty();
  }

  /**
   * A mistake that a run has proved stays: it may rest on a repeat that the claim does not show.
   */
  private static List<Claim> withMistakes(Task task, List<Claim> claims) {
    List<Claim> judged = new ArrayList<>(claims);
    for (Fault fault : judge(task, claims).faults()) {
      Claim claim = claims.get(fault.backend());
      if (claim.mistake() == null || !claim.mistake().proven()) {
        judged.set(fault.backend(), claim.with(Mistake.of(task.puzzle(), fault), claim.runs()));
      }
    }
    return judged;
  }

  /** Returns a backend's first claim, or its first wrong one with the times of the first. */
  private static Claim oneFor(List<Integer> positions, List<Claim> all) {
    Claim first = all.get(positions.get(0));
    return positions.stream()
        .map(all::get)
        .filter(claim -> claim.mistake() != null)
        .findFirst()
        .map(wrong -> wrong.with(wrong.mistake(), first.runs()))
        .orElse(first);
  }

  /** A claim shows its worst repeat, so a run may have confirmed the puzzle on another one. */
  private static Support support(Task task, List<Claim> claims, List<Trial> parts) {
    if (claims.stream().anyMatch(claim -> claim.mistake() != null)) {
      return Support.DISAGREED;
    }
    Support afresh = judge(task, claims).support();
    return afresh.agreement() == Agreement.UNCONFIRMED
        ? parts.stream().map(Trial::support).reduce(afresh, Support::and)
        : afresh;
  }

  private static Judgement judge(Task task, List<Claim> claims) {
    List<Result> results = claims.stream().map(claim -> claim.result(task.puzzle())).toList();
    return Judge.judge(task.puzzle(), results, task.symbols()::symbol);
  }
}
