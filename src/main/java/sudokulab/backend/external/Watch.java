package sudokulab.backend.external;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Puzzle;

/**
 * Waits until a program ends, floods its output, runs out of time, or lingers after its answers.
 */
final class Watch {
  /** How long a program may take to exit after its last answer. */
  static final Duration LINGER = Duration.ofSeconds(2);

  private static final long LOOK_NANOS = 100_000_000;

  /** Whether it gave all its answers, if it had to be stopped. */
  boolean answered;

  /** Whether it ran out of time, and did no work in the second half of that time. */
  boolean asleep;

  private final Program program;
  private final List<Puzzle> puzzles;
  private final Duration time;
  private final @Nullable Duration linger;
  private final Semaphore ended = new Semaphore(0);
  private long readAt;

  Watch(Program program, List<Puzzle> puzzles, Duration time, @Nullable Duration linger) {
    this.program = program;
    this.puzzles = puzzles;
    this.time = time;
    this.linger = linger;
  }

  /** Ends the wait. Any thread may call this. */
  void end() {
    ended.release();
  }

  void await(ProcessGroup group, Capture out, long start) throws InterruptedException {
    Map<Long, Long> atHalfTime = Map.of();
    long left = nanosLeft(start, out);
    while (left > 0 && !ended.tryAcquire(Math.min(left, LOOK_NANOS), TimeUnit.NANOSECONDS)) {
      lookForAnswers(out);
      left = nanosLeft(start, out);
      if (left > time.toNanos() / 2) {
        atHalfTime = Map.of();
      } else if (atHalfTime.isEmpty()) {
        atHalfTime = group.processorTimes();
      }
    }
    asleep = left <= 0 && !answered && time.toSeconds() > 0 && group.isIdleSince(atHalfTime);
  }

  private void lookForAnswers(Capture out) {
    long lastLineAt = out.lastLineAt();
    if (program.protocol().isFilter()) {
      answered = !puzzles.isEmpty() && out.lines() == puzzles.size();
    } else if (linger != null
        && System.nanoTime() - lastLineAt > linger.toNanos()
        && readAt != lastLineAt) {
      readAt = lastLineAt;
      answered = program.hasAnswer(puzzles.get(0), out.soFar());
    }
  }

  private long nanosLeft(long start, Capture out) {
    long now = System.nanoTime();
    if (answered) {
      return Objects.requireNonNullElse(linger, LINGER).toNanos() - (now - out.lastLineAt());
    }
    boolean answering = program.protocol().isFilter() && out.lines() > 0;
    return time.toNanos()
        - (answering ? now - out.lastLineAt() : now - start - program.startUp().toNanos());
  }
}
