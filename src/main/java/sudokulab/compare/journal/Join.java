package sudokulab.compare.journal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Mistake;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Trial;
import sudokulab.run.Agreement;
import sudokulab.run.Fault;
import sudokulab.run.Judge;
import sudokulab.run.Judgement;
import sudokulab.run.Support;
import sudokulab.solver.Effort;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;

/**
 * Puts the backends of several runs on the same puzzles side by side, and judges their claims
 * afresh. A backend that several runs have counts once, with the times of the first.
 */
final class Join {
  private static final Claim ABSENT =
      Claim.of(
          Result.of(Ending.OUT_OF_TIME, 0, List.of(), Effort.NONE)
              .withMessage("its journal does not have this puzzle yet"),
          List.of(),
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
          (plan, names) -> {
            List<String> own =
                plan.options().stream()
                    .filter(
                        option ->
                            !plans.keySet().stream()
                                .allMatch(any -> any.options().contains(option)))
                    .toList();
            if (!own.isEmpty()) {
              parts.add(String.join(", ", names) + " with " + String.join(" ", own));
            }
          });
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
                    + " is in several journals. The table shows the first, but a wrong answer in any counts.");
          }
        });
    return warnings;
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
    Support support = support(task, claims, parts);
    return !claims.contains(ABSENT) || support.agreement() == Agreement.DISAGREED
        ? Optional.of(new Trial(task, support, claims, firstOfEach(machines)))
        : Optional.empty();
  }

  /**
   * Judges every answer behind the claims. As in a single run, a wrong one speaks for its backend.
   */
  private static List<Claim> withMistakes(Task task, List<Claim> claims) {
    List<Claim> answers = new ArrayList<>(claims);
    List<Integer> owners = new ArrayList<>(IntStream.range(0, claims.size()).boxed().toList());
    for (int i = 0; i < claims.size(); i++) {
      answers.addAll(claims.get(i).otherAnswers());
      owners.addAll(Collections.nCopies(claims.get(i).otherAnswers().size(), i));
    }
    List<Claim> judged = new ArrayList<>(claims);
    for (Fault fault : judge(task, answers).faults()) {
      int owner = owners.get(fault.backend());
      Mistake known = judged.get(owner).mistake();
      if (known == null || (fault.proven() && !known.proven())) {
        judged.set(
            owner,
            answers
                .get(fault.backend())
                .with(Mistake.of(task.puzzle(), fault), claims.get(owner).runs()));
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

  private Support support(Task task, List<Claim> claims, List<Optional<Trial>> parts) {
    if (claims.stream().anyMatch(claim -> claim.mistake() != null)) {
      return Support.DISAGREED;
    }
    Support support = judge(task, claims).support();
    // A claim is of its worst repeat, so a run may have confirmed the puzzle in another one. That
    // counts only if the table shows that run's backends, and not those of an earlier journal.
    Set<String> names = new HashSet<>();
    for (int run = 0; run < runs.size() && support.agreement() == Agreement.UNCONFIRMED; run++) {
      List<String> own = runs.get(run).backends().stream().map(BackendInfo::name).toList();
      if (Collections.disjoint(names, own)) {
        support = parts.get(run).map(Trial::support).orElse(support);
      }
      names.addAll(own);
    }
    return support;
  }

  private static Judgement judge(Task task, List<Claim> claims) {
    List<Result> results = claims.stream().map(claim -> claim.result(task.puzzle())).toList();
    return Judge.judge(task.puzzle(), results, task.symbols()::symbol);
  }
}
