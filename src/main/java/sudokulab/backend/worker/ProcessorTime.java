package sudokulab.backend.worker;

import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;

/**
 * The processor time that a JVM has used so far. Unlike wall time, a busy machine does not stretch
 * it.
 *
 * @param own that of the thread that searches
 * @param all that of all threads, the compiler's among them, or -1 if it is unknown
 */
public record ProcessorTime(long own, long all) implements Serializable {
  /** The reading of a worker that has been killed. */
  public static final ProcessorTime NO_JVM = new ProcessorTime(0, 0);

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Reads the times of this thread and this JVM. */
  static ProcessorTime here() {
    return new ProcessorTime(
        THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : 0,
        ProcessHandle.current().info().totalCpuDuration().map(Duration::toNanos).orElse(-1L));
  }
}
