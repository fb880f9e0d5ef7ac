package sudokulab;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import sudokulab.backend.Backends;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.ComparisonRun;
import sudokulab.compare.model.Plan;
import sudokulab.compare.report.ReportBuilder;
import sudokulab.compare.stats.Comparison;
import sudokulab.grid.Puzzle;
import sudokulab.io.InputException;
import sudokulab.io.picture.PictureReader;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.io.read.Puzzles;
import sudokulab.io.report.Format;
import sudokulab.io.write.TextSpool;
import sudokulab.run.PictureSolver;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;

/** Reads puzzles, finds backends by name, and compares them. */
public final class SudokuLab {
  private SudokuLab() {}

  /**
   * Returns the one puzzle in a text, in any format that the command line reads.
   *
   * @throws IllegalArgumentException if it holds none, several, or something that is nearly one
   */
  public static Puzzle parse(String text) {
    try {
      return Puzzles.parse(text);
    } catch (InputException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /**
   * Returns every puzzle in a file, in any format that the command line reads.
   *
   * @throws IOException if the file or any record in it cannot be read, or if it is a picture and
   *     the reading is in doubt
   */
  public static List<Puzzle> read(Path file) throws IOException {
    List<String> inputs = List.of(file.toAbsolutePath().toString());
    List<Puzzle> puzzles = new ArrayList<>();
    try (Entries entries =
        new Entries(inputs, InputStream.nullInputStream(), PictureSolver.OPTIONS, note -> {})) {
      for (Entry entry = entries.next(); entry != null; entry = entries.next()) {
        if (entry instanceof Entry.Bad bad) {
          throw new IOException(bad.message());
        }
        Entry.Good good = (Entry.Good) entry;
        if (good.note().startsWith(PictureReader.DOUBT)) {
          throw new IOException(good.origin() + ": " + good.note());
        }
        puzzles.add(good.puzzle());
      }
    } catch (InputException e) {
      throw new IOException(e.getMessage(), e);
    }
    return List.copyOf(puzzles);
  }

  /** Returns a puzzle as one line that {@link #parse} reads back with all its rules. */
  public static String format(Puzzle puzzle) {
    return Puzzles.toText(puzzle);
  }

  /**
   * Returns a built-in backend, named as on the command line: {@code mrv}, {@code choco:textbook},
   * {@code cpsat:encoding=int}. The path of a {@code .java} or {@code .mzn} model file works too.
   * Such a file runs with this program's rights, so check a name that comes from a stranger against
   * {@link #backendNames}.
   *
   * @throws IllegalArgumentException if the name, the preset or an option is unknown, if the engine
   *     is not on the class path, or if a model file cannot be used
   */
  public static Backend backend(String name) {
    return Backends.named(name);
  }

  /** Returns the name of every built-in backend and preset. */
  public static List<String> backendNames() {
    return List.copyOf(Backends.names());
  }

  /**
   * Runs backends on the same puzzles, judges whether they agree and times them, as {@code sudoku
   * compare} does.
   *
   * @param builtIn the names of built-in backends, or the paths of model files
   * @param own other backends, by the names to show for them
   * @throws IllegalArgumentException if a name is unknown or used twice, or there is no backend
   */
  public static Outcome compare(
      Iterable<Puzzle> puzzles,
      Limits limits,
      List<String> builtIn,
      Map<String, ? extends Backend> own)
      throws InterruptedException {
    List<NamedBackend> backends = new ArrayList<>();
    builtIn.forEach(name -> backends.add(Backends.create(name, 0)));
    own.forEach((name, backend) -> backends.add(NamedBackend.of(name, backend)));
    ComparisonRun run = new ComparisonRun(backends, Plan.of(limits, backends));
    TextSpool csv = new TextSpool();
    ReportBuilder builder = new ReportBuilder(run.setup(), Format.ofComparison(), csv::append);
    Comparison comparison = run.run(puzzles, builder);
    if (comparison.coverage().interrupted()) {
      throw new InterruptedException();
    }
    return new Outcome(comparison, builder, csv);
  }
}
