package sudokulab.backend.simd;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Each pass on one digit of one lane, with and without vector instructions. A pass has no branches,
 * so its time does not depend on what the lanes hold.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LaneSearch.LANES)
@Warmup(iterations = 1, time = 600, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 100, timeUnit = TimeUnit.MILLISECONDS)
public class SweepBenchmark {
  @Param({
    "NAKED_IN_ROWS",
    "NAKED_IN_COLUMNS",
    "UNDO",
    "FULL_ROWS",
    "FULL_COLUMNS",
    "LOCK_ROWS",
    "LOCK_COLUMNS",
    "HIDDEN_SINGLES",
    "CLOSE_CELLS",
    "COUNT_TOP_CELLS",
    "COUNT_MIDDLE_CELLS",
    "COUNT_BOTTOM_CELLS"
  })
  public String pass = "";

  private final long[] digit = LaneWords.allocate(LaneWords.DIGIT_WORDS);
  private final long[] cells = LaneWords.allocate(LaneWords.CELL_WORDS);

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:LoopUnrollLimit=400")
  public void vectorised() {
    Pass.valueOf(pass).run(digit, cells, LaneWords.GROUPS);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public void scalar() {
    Pass.valueOf(pass).run(digit, cells, LaneWords.GROUPS);
  }
}
