package sudokulab.compare.timing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.analysis.Symmetry;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Mistake;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Timing;
import sudokulab.compare.model.Trial;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.run.Agreement;
import sudokulab.run.Fault;
import sudokulab.run.Judge;
import sudokulab.run.Judgement;
import sudokulab.run.Runner;
import sudokulab.run.ShuffleCheck;
import sudokulab.run.Support;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** One puzzle while the backends are at it: its form in each run, and the results so far. */
final class PendingPuzzle {
  private static final Set<Verdict> UNTIMED =
      Set.of(Verdict.INVALID, Verdict.UNSUPPORTED, Verdict.ERROR);

  private final Task task;
  private final Plan plan;
  private final int backends;
  private List<Puzzle> forms;
  private boolean shuffled;
  private final AtomicReferenceArray<Result> results;
  private final AtomicInteger awaited;

  PendingPuzzle(Task task, Plan plan, int backends) {
    this.task = task;
    this.plan = plan;
    this.backends = backends;
    this.results = new AtomicReferenceArray<>(plan.repeat() * backends);
    this.awaited = new AtomicInteger(results.length());
    Result settled =
        Verifier.clash(task.puzzle())
            .map(clash -> Result.invalid(clash).withMessage(clash.message(task.symbols()::symbol)))
            .orElse(null);
    forms = Collections.nCopies(plan.repeat(), task.puzzle());
    try {
      if (plan.shuffle() && settled == null) {
        forms =
            IntStream.range(0, plan.repeat())
                .mapToObj(run -> symmetry(run).apply(task.puzzle()))
                .toList();
        shuffled = true;
      }
    } catch (IllegalArgumentException e) {
      settled = Result.error(ShuffleCheck.FAULT + ": " + e.getMessage());
    }
    for (int i = 0; settled != null && i < results.length(); i++) {
      record(i / backends, i % backends, settled);
    }
  }

  String file() {
    return task.origin().source();
  }

  Puzzle form(int run) {
    return forms.get(run);
  }

  Stream<Puzzle> forms() {
    return forms.stream();
  }

  void record(int run, int backend, Result result) {
    results.set(run * backends + backend, result);
    awaited.decrementAndGet();
  }

  /** Returns whether every result is in, as it is from the start if the givens clash. */
  boolean finished() {
    return awaited.get() == 0;
  }

  /** Returns false if its lowering or its shuffling must be checked. */
  boolean isQuickToJudge() {
    return !shuffled && task.puzzle().rules().constraints().isEmpty();
  }

  /** A fault in code that the backends share makes every result an error, in every run. */
  Trial judge(Machine machine) {
    List<Result> all = IntStream.range(0, results.length()).mapToObj(results::get).toList();
    for (Puzzle form : shuffled ? forms : List.of(task.puzzle())) {
      Optional<String> fault = Runner.loweringFault(form, all);
      if (fault.isPresent()) {
        return failed(fault.get(), machine);
      }
    }
    ShuffleCheck shuffling = shuffled ? new ShuffleCheck(task.puzzle(), all, plan.limits()) : null;
    List<Judgement> judgements = new ArrayList<>();
    for (int run = 0; run < plan.repeat(); run++) {
      Judgement judgement =
          judge(run, shuffling == null ? List.of() : shuffling.solutions(symmetry(run)));
      Optional<String> fault =
          shuffling == null
              ? Optional.empty()
              : shuffling.fault(symmetry(run), form(run), given(run), judgement);
      if (fault.isPresent()) {
        return failed(fault.get(), machine);
      }
      judgements.add(judgement);
    }
    Support support =
        judgements.stream().map(Judgement::support).reduce(Support::and).orElseThrow();
    if (shuffling != null
        && !shuffling.isComplete()
        && support.agreement() != Agreement.DISAGREED) {
      support = Support.UNCONFIRMED;
      markIncomplete();
    }
    List<Claim> claims = new ArrayList<>(backends);
    for (int backend = 0; backend < backends; backend++) {
      claims.add(claim(backend, judgements));
    }
    return new Trial(task, support, claims, machine);
  }

  /** The remark goes into the journal, so that a later merge does not confirm these answers. */
  private void markIncomplete() {
    for (int i = 0; i < results.length(); i++) {
      results.updateAndGet(
          i, each -> each.verdict().isDecided() ? each.withMessage(ShuffleCheck.INCOMPLETE) : each);
    }
  }

  private Trial failed(String fault, Machine machine) {
    Claim error = Claim.of(Result.error(fault), List.of(), List.of());
    return new Trial(task, Support.UNCONFIRMED, Collections.nCopies(backends, error), machine);
  }

  private List<Result> given(int run) {
    return IntStream.range(0, backends).mapToObj(i -> results.get(run * backends + i)).toList();
  }

  /** A late answer earns no credit, but if it is wrong it still counts against its backend. */
  private Judgement judge(int run, List<Grid> known) {
    List<Result> given = given(run);
    List<Result> credited = IntStream.range(0, backends).mapToObj(i -> result(run, i)).toList();
    Judgement judgement = Judge.judge(form(run), given, task.symbols()::symbol, known);
    return judgement.faults().isEmpty() && !credited.equals(given)
        ? Judge.judge(form(run), credited, task.symbols()::symbol, known)
        : judgement;
  }

  private Claim claim(int backend, List<Judgement> judgements) {
    int worst = 0;
    Mistake mistake = null;
    List<Timing> timings = new ArrayList<>(plan.repeat());
    for (int run = 0; run < plan.repeat(); run++) {
      Result result = result(run, backend);
      if (!UNTIMED.contains(result.verdict())) {
        timings.add(Timing.of(result, plan.limits()));
      }
      if (mistake == null) {
        mistake = mistake(run, backend, judgements.get(run));
        worst =
            mistake != null || weakness(result) > weakness(result(worst, backend)) ? run : worst;
      }
    }
    Result result =
        mistake == null ? result(worst, backend) : results.get(worst * backends + backend);
    List<Claim> others = mistake == null ? otherAnswers(backend, result) : List.of();
    return Claim.of(result, solutions(result, worst), others)
        .with(mistake, timings.size() == plan.repeat() ? timings : List.of());
  }

  /**
   * Returns the answers, late ones too, that could disagree with another backend when the shown one
   * does not: the lowest exact count, and the highest count.
   */
  private List<Claim> otherAnswers(int backend, Result shown) {
    IntFunction<Result> given = run -> results.get(run * backends + backend);
    Comparator<Integer> byCount = Comparator.comparingLong(run -> given.apply(run).count());
    List<Integer> runs = IntStream.range(0, plan.repeat()).boxed().toList();
    long shownExact = shown.exhausted() ? shown.count() : Long.MAX_VALUE;
    Optional<Integer> lowest =
        runs.stream()
            .filter(run -> given.apply(run).exhausted() && given.apply(run).count() < shownExact)
            .min(byCount);
    Optional<Integer> highest =
        runs.stream().filter(run -> given.apply(run).count() > shown.count()).max(byCount);
    return Stream.concat(lowest.stream(), highest.stream())
        .distinct()
        .map(run -> Claim.of(given.apply(run), solutions(given.apply(run), run), List.of()))
        .toList();
  }

  private @Nullable Mistake mistake(int run, int backend, Judgement judgement) {
    for (Fault fault : judgement.faults()) {
      if (fault.backend() == backend) {
        return Mistake.of(form(run), fault);
      }
    }
    return null;
  }

  /** Returns a result's solutions, turned back to fit the puzzle as it was read. */
  private List<Grid> solutions(Result result, int run) {
    Stream<Grid> grids =
        result.solutions().stream().filter(grid -> grid.size() == task.puzzle().size());
    return (shuffled ? grids.map(symmetry(run).inverse()::apply) : grids).toList();
  }

  private static int weakness(Result result) {
    return switch (result.verdict()) {
      case ERROR -> 4;
      case UNSUPPORTED -> 3;
      case UNDECIDED -> 2;
      default -> result.ending() == Ending.OUT_OF_TIME ? 1 : 0;
    };
  }

  private Result result(int run, int backend) {
    return Runner.inTime(results.get(run * backends + backend), plan.limits());
  }

  /** It depends only on the seed, the index and the run, so shards and resumed runs agree. */
  private Symmetry symmetry(int run) {
    long key =
        new SplittableRandom(plan.seed()).nextLong() + task.index() * Plan.MOST_REPEATS + run;
    return Symmetry.random(task.puzzle().rules(), new Random(new SplittableRandom(key).nextLong()));
  }
}
