package sudokulab.run;

import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import sudokulab.backend.Backends;
import sudokulab.grid.Puzzle;
import sudokulab.io.picture.PictureReader;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.RecordReader;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** Lends {@code mrv} to the reader of pictures, which stands below the backends. */
public final class PictureSolver {
  /** Options that leave everything to the readers, and read pictures too. */
  public static final ReadOptions OPTIONS =
      new ReadOptions(0, null, null, List.of(), false, false, null, PictureSolver::open);

  private PictureSolver() {}

  public static RecordReader open(InputStream picture, RecordQueue records) {
    return new PictureReader(picture, records, PictureSolver::count);
  }

  /** Returns 0, 1, or 2 for several solutions or a search that gave up. */
  public static int count(Puzzle puzzle) {
    Limits limits = Limits.DEFAULT.withTime(Duration.ofSeconds(5));
    Result result = Runner.solve(Backends.named("mrv"), puzzle, limits);
    return result.verdict().isDecided() ? (int) result.count() : 2;
  }
}
