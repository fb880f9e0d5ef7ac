package sudokulab.compare.journal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Mistake;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Trial;
import sudokulab.grid.Grid;
import sudokulab.run.Agreement;
import sudokulab.run.Support;

/** A stored {@link Trial}. */
record StoredTrial(
    StoredTask task, Agreement agreement, boolean uniquenessUnconfirmed, List<Claim> claims)
    implements JournalLine {
  static StoredTrial of(Trial trial) {
    boolean alone = trial.support().uniquenessUnconfirmed();
    return new StoredTrial(StoredTask.of(trial.task()), trial.agreement(), alone, trial.claims());
  }

  /**
   * Returns the trial, or throws {@link IllegalArgumentException} if it does not fit the header.
   */
  Trial trial(Header header, Machine machine) {
    Task parsed = task.task(header);
    int size = parsed.puzzle().size();
    require(claims.size() == header.backends().size());
    for (Claim claim : claims) {
      Mistake mistake = claim.mistake();
      require(!claim.timed() || claim.runs().size() == header.settings().repeat());
      require(fits(claim, size));
      require(
          mistake == null || (mistake.puzzle().size() == size && fits(mistake.evidence(), size)));
    }
    return new Trial(parsed, new Support(agreement, uniquenessUnconfirmed), claims, machine);
  }

  private static boolean fits(Claim claim, int size) {
    return fits(claim.solution(), size)
        && claim.otherSolutions().stream().allMatch(other -> fits(other, size))
        && claim.count() >= claim.otherSolutions().size() + (claim.solution() == null ? 0 : 1)
        && claim.otherAnswers().stream().allMatch(other -> fits(other, size));
  }

  private static boolean fits(@Nullable Grid grid, int size) {
    return grid == null || grid.size() == size;
  }

  private static void require(boolean fits) {
    if (!fits) {
      throw new IllegalArgumentException("the trial does not fit the header");
    }
  }
}
