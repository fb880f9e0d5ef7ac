package sudokulab.command.solve;

import java.util.List;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.read.Entry;
import sudokulab.run.Fault;
import sudokulab.run.Judge;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** Stands between a backend and the user: no grid is shown that the verifier has not passed. */
final class Verified {
  private Verified() {}

  /** Returns the result, or an error in its place if the judge finds it wrong. */
  static Result result(Entry.Good entry, Result result) {
    Puzzle puzzle = entry.puzzle();
    if (result.count() == 1 && Verifier.check(puzzle, result.solutions().get(0)).isEmpty()) {
      return result;
    }
    List<Fault> faults = Judge.judge(puzzle, List.of(result), entry.symbols()::symbol).faults();
    if (!faults.isEmpty()) {
      return Result.error("the backend " + faults.get(0).reason());
    }
    return result.verdict() == Verdict.INVALID
        ? result.withMessage(Verifier.clash(puzzle).orElseThrow().message(entry.symbols()::symbol))
        : result;
  }
}
