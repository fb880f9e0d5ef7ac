package sudokulab.command.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.grid.Grid;
import sudokulab.run.Agreement;
import sudokulab.run.Fault;
import sudokulab.run.Judge;
import sudokulab.run.Judgement;
import sudokulab.run.Runner;
import sudokulab.run.Witnesses;
import sudokulab.run.Witnesses.Witness;
import sudokulab.solver.Ending;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/**
 * What the backends found out about a puzzle, once judged.
 *
 * @param verdict the verdict that the verified solutions and the sound backends support
 * @param solutions distinct verified solutions, with a right answer first
 * @param faults what each backend that is wrong did
 * @param failures why the verdict has less support than was asked for
 */
record PuzzleVerdict(
    Verdict verdict,
    List<Grid> solutions,
    Witnesses witnesses,
    boolean confirmed,
    List<String> faults,
    List<String> failures) {

  /** Judges the results of the first few backends. */
  static PuzzleVerdict of(MarkedAnswer marked, CheckOptions options, List<Result> given) {
    List<NamedBackend> backends = options.backends();
    Optional<String> sharedFault =
        backends.size() > 1 ? Runner.loweringFault(marked.puzzle(), given) : Optional.empty();
    List<Result> results =
        sharedFault
            .map(fault -> Collections.nCopies(given.size(), Result.error(fault)))
            .orElse(given);
    Grid answer = marked.solution();
    Judgement judgement =
        Judge.judge(
            marked.puzzle(),
            results,
            marked.symbols()::symbol,
            answer == null ? List.of() : List.of(answer));
    List<String> faults = new ArrayList<>();
    List<Result> sound = new ArrayList<>(results);
    for (Fault fault : judgement.faults()) {
      Grid evidence = fault.evidence();
      String shown = evidence == null ? "" : ": " + marked.symbols().line(evidence);
      faults.add(backends.get(fault.backend()).name() + " " + fault.reason() + shown);
      sound.set(fault.backend(), Result.error("wrong"));
    }
    Verdict verdict = judgement.solutions().size() > 1 ? Verdict.MULTIPLE : bestOf(sound);
    List<Witness> all = new ArrayList<>();
    for (Result each : results) {
      List<String> shares = backends.get(all.size()).shares();
      boolean timedOut = each.ending() == Ending.OUT_OF_TIME;
      all.add(new Witness(shares, each.verdict(), each.count(), each.exhausted(), timedOut));
    }
    Witnesses witnesses = new Witnesses(judgement.agreement(), all);
    boolean confirmed =
        options.confirm()
            ? witnesses.whollyIndependent()
            : judgement.agreement() == Agreement.CONFIRMED;
    return new PuzzleVerdict(
        verdict,
        judgement.solutions(),
        witnesses,
        confirmed,
        faults,
        sharedFault.map(List::of).orElseGet(() -> failures(options, results, confirmed)));
  }

  private static Verdict bestOf(List<Result> results) {
    Verdict best = Verdict.ERROR;
    for (Result result : results) {
      boolean proves = result.verdict().isDecided() && result.exhausted();
      if (proves) {
        return result.verdict();
      }
      best = best == Verdict.ERROR ? result.verdict() : best;
    }
    return best.isDecided() ? Verdict.UNDECIDED : best;
  }

  /**
   * One backend's time-out is no failure as long as two others confirm the verdict. Neither is the
   * error of a backend that was only asked as a further witness.
   */
  private static List<String> failures(
      CheckOptions options, List<Result> results, boolean confirmed) {
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      Result result = results.get(i);
      boolean failed = result.verdict() == Verdict.ERROR && i < options.alwaysAsked();
      boolean saysWhyNotUnique = result.verdict() == Verdict.SOLVED && !result.message().isEmpty();
      if (failed || ((!result.verdict().isDecided() || saysWhyNotUnique) && !confirmed)) {
        String cause =
            result.message().isEmpty() ? "time ran out; --timeout allows more" : result.message();
        failures.add(options.backends().get(i).name() + ": " + cause);
      }
    }
    return failures;
  }

  /** Returns whether one more backend could still confirm the verdict. */
  boolean needsWitness() {
    return faults.isEmpty() && !witnesses.whollyIndependent();
  }

  boolean isUnsolvable() {
    return verdict == Verdict.NONE || verdict == Verdict.INVALID;
  }
}
