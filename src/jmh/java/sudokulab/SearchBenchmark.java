package sudokulab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import sudokulab.analysis.Symmetry;
import sudokulab.grid.Puzzle;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;

/** The time per puzzle to prove uniqueness, over seeded shuffles of a file's puzzles. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "-XX:LoopUnrollLimit=400")
public class SearchBenchmark {
  private static final int BATCH = 4096;
  private static final int LARGE_BATCH = 32;

  /** A batch for the two searches on band bitboards. */
  @State(Scope.Thread)
  public static class Nines {
    @Param({"puzzles/easy.txt", "puzzles/hard.txt"})
    public String file = "";

    private List<Puzzle> puzzles = List.of();

    @Setup
    public void load() throws IOException {
      puzzles = shuffles(file, BATCH);
    }
  }

  /** A batch for the general search over houses. */
  @State(Scope.Thread)
  public static class Others {
    @Param({"puzzles/16x16.txt", "puzzles/killer.json"})
    public String other = "";

    private List<Puzzle> puzzles = List.of();

    @Setup
    public void load() throws IOException {
      puzzles = shuffles(other, LARGE_BATCH);
    }
  }

  private final Backend mrv = SudokuLab.backend("mrv");
  private final Backend simd = SudokuLab.backend("simd");

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public List<Result> lanes(Nines batch) {
    return simd.solveAll(batch.puzzles, Limits.DEFAULT);
  }

  @Benchmark
  @OperationsPerInvocation(BATCH)
  public List<Result> bands(Nines batch) {
    return mrv.solveAll(batch.puzzles, Limits.DEFAULT);
  }

  @Benchmark
  @OperationsPerInvocation(LARGE_BATCH)
  public List<Result> houses(Others batch) {
    return mrv.solveAll(batch.puzzles, Limits.DEFAULT);
  }

  private static List<Puzzle> shuffles(String file, int count) throws IOException {
    List<Puzzle> originals = SudokuLab.read(Path.of(file));
    Random random = new Random(1);
    return IntStream.range(0, count)
        .mapToObj(i -> originals.get(i % originals.size()))
        .map(puzzle -> Symmetry.random(puzzle.rules(), random).apply(puzzle))
        .toList();
  }
}
