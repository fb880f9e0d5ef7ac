package sudokulab.compare.model;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.run.Fault;

/**
 * The judge's case against one answer. Journals store it as it is.
 *
 * @param puzzle the puzzle as the backend got it, which the evidence belongs to. It is a symmetric
 *     form of the task's puzzle if the plan shuffles.
 * @param proven whether this backend is wrong, rather than one of two whose counts conflict
 * @param reason what it did, as words that follow its name
 * @param cells the offending cells of the evidence
 */
public record Mistake(
    Puzzle puzzle,
    boolean proven,
    String reason,
    @JsonSetter(nulls = Nulls.SET) @Nullable Grid evidence,
    List<Integer> cells) {
  /** Keeps a fault. A grid of another size than the puzzle cannot be shown, and is left out. */
  public static Mistake of(Puzzle puzzle, Fault fault) {
    Grid evidence = fault.evidence();
    boolean fits = evidence != null && evidence.size() == puzzle.size();
    return new Mistake(
        puzzle, fault.proven(), fault.reason(), fits ? evidence : null, fault.cells());
  }
}
