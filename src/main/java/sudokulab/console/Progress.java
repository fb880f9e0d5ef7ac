package sudokulab.console;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar on standard error. It appears only on a terminal, and only once a run proves long. */
public final class Progress implements AutoCloseable {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final int WIDTH = 78;

  private final Terminal terminal;
  private final String task;
  private final boolean shown;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private volatile boolean closed;

  /** Prepares a bar, which stays hidden unless {@code wanted}. */
  public Progress(Terminal terminal, String task, boolean wanted) {
    this.terminal = terminal;
    this.task = task;
    this.shown = wanted && terminal.errIsTerminal();
  }

  /** Reports the work done, out of a total that may be an estimate, or negative if unknown. */
  public synchronized void update(long done, long total) {
    long elapsed = System.nanoTime() - start;
    if (!shown || closed || elapsed < QUIET_NANOS) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total < 0 ? -1 : Math.max(done, total))
              .startsFrom(done, Duration.ofNanos(elapsed))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(total < 0 ? -1 : Math.max(done, total)).stepTo(done);
  }

  private void draw(String line) {
    synchronized (terminal.err()) {
      terminal.err().print("\r" + (closed ? "" : line) + "\033[K");
      terminal.err().flush();
    }
  }

  /** Takes the bar off the screen. */
  @Override
  public synchronized void close() {
    closed = true;
    if (bar != null) {
      draw("");
      bar.close();
      bar = null;
    }
  }
}
