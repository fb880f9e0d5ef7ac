package sudokulab.command.compare.journal;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import sudokulab.command.compare.model.Claim;
import sudokulab.command.compare.model.Machine;
import sudokulab.command.compare.model.Mistake;
import sudokulab.command.compare.model.Task;
import sudokulab.command.compare.model.Timing;
import sudokulab.command.compare.model.Trial;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.read.Puzzles;
import sudokulab.run.Agreement;
import sudokulab.run.Support;
import sudokulab.solver.Verdict;

/** A stored {@link Trial}. */
record StoredTrial(
    StoredTask task, String agreement, boolean uniquenessUnconfirmed, List<StoredClaim> claims)
    implements JournalLine {
  /** A stored {@link Claim}. */
  record StoredClaim(
      String verdict,
      long count,
      boolean exact,
      @JsonSetter(nulls = Nulls.SET) @Nullable String solution,
      @JsonSetter(nulls = Nulls.SET) @Nullable String message,
      @JsonSetter(nulls = Nulls.SET) @Nullable StoredMistake mistake,
      List<Timing> runs) {
    static StoredClaim of(Claim claim) {
      return new StoredClaim(
          claim.verdict().toString(),
          claim.count(),
          claim.exact(),
          text(claim.solution()),
          claim.message().isEmpty() ? null : claim.message(),
          claim.mistake() == null ? null : StoredMistake.of(claim.mistake()),
          claim.timings());
    }

    Claim claim(int size, int repeat) {
      require(runs.isEmpty() || runs.size() == repeat, "the number of runs");
      return new Claim(
          Verdict.valueOf(verdict.toUpperCase(Locale.ROOT)),
          count,
          exact,
          grid(solution, size),
          message == null ? "" : message,
          mistake == null ? null : mistake.mistake(size),
          runs);
    }
  }

  /** A stored {@link Mistake}. */
  record StoredMistake(
      String puzzle,
      boolean proven,
      String reason,
      @JsonSetter(nulls = Nulls.SET) @Nullable String evidence,
      List<Integer> cells) {
    static StoredMistake of(Mistake mistake) {
      return new StoredMistake(
          Puzzles.toText(mistake.puzzle()),
          mistake.proven(),
          mistake.reason(),
          text(mistake.evidence()),
          mistake.cells());
    }

    Mistake mistake(int size) {
      Puzzle form = StoredTask.puzzle(puzzle);
      require(form.size() == size, "the size of a puzzle");
      return new Mistake(form, proven, reason, grid(evidence, size), cells);
    }
  }

  static StoredTrial of(Trial trial) {
    return new StoredTrial(
        StoredTask.of(trial.task()),
        trial.agreement().toString(),
        trial.support().uniquenessUnconfirmed(),
        trial.claims().stream().map(StoredClaim::of).toList());
  }

  /**
   * Returns the trial, or throws {@link IllegalArgumentException} if it does not fit the header.
   */
  Trial trial(Header header, Machine machine) {
    require(claims.size() == header.backends().size(), "the number of claims");
    Task parsed = task.task(header);
    return new Trial(
        parsed,
        new Support(Agreement.valueOf(agreement.toUpperCase(Locale.ROOT)), uniquenessUnconfirmed),
        claims.stream()
            .map(stored -> stored.claim(parsed.puzzle().size(), header.settings().repeat()))
            .toList(),
        machine);
  }

  private static @Nullable String text(@Nullable Grid grid) {
    return grid == null ? null : grid.toString();
  }

  private static @Nullable Grid grid(@Nullable String text, int size) {
    Grid grid = text == null ? null : StoredTask.grid(text);
    require(grid == null || grid.size() == size, "the size of a grid");
    return grid;
  }

  private static void require(boolean right, String what) {
    if (!right) {
      throw new IllegalArgumentException(what + " is wrong");
    }
  }
}
