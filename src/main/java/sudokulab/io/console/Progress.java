package sudokulab.io.console;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Figures;

/** A bar on standard error. It appears only on a terminal, and only once a run proves long. */
public final class Progress implements AutoCloseable {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final int WIDTH = 78;

  /** A bar that wrapped in a narrow window would leave a line behind at each redraw. */
  private static final String WRAP_OFF = "\033[?7l";

  private static final String WRAP_ON = "\033[?7h";
  private static final String CLEAR = "\r\033[K";

  private final Terminal terminal;
  private final String task;
  private final boolean shown;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private volatile @Nullable LongSupplier solutions;
  private boolean begun;
  private long done;
  private long total = -1;
  private volatile boolean closed;

  /** Prepares a bar, which stays hidden unless {@code wanted}. */
  public Progress(Terminal terminal, String task, boolean wanted) {
    this.terminal = terminal;
    this.task = task;
    this.shown = wanted && terminal.errIsTerminal();
  }

  /** While a long count has found solutions, shows their number in place of the bar. */
  public void follow(LongSupplier found) {
    solutions = found;
  }

  /** Reports that work has begun, so that the bar appears even if the first result takes long. */
  public synchronized void begin() {
    if (shown && !begun) {
      begun = true;
      CompletableFuture.delayedExecutor(QUIET_NANOS, TimeUnit.NANOSECONDS).execute(this::show);
    }
  }

  /** Reports the work done, out of a total that may be an estimate, or negative if unknown. */
  public synchronized void update(long done, long total) {
    this.done = done;
    this.total = total < 0 ? -1 : Math.max(done, total);
    begin();
    show();
  }

  private synchronized void show() {
    long elapsed = System.nanoTime() - start;
    if (!shown || closed || elapsed < QUIET_NANOS) {
      return;
    }
    if (bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setInitialMax(total)
              .startsFrom(done, Duration.ofNanos(elapsed))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(250)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(total).stepTo(done);
  }

  private void draw(String drawn) {
    LongSupplier followed = solutions;
    long found = followed == null ? 0 : followed.getAsLong();
    String line = found > 0 ? "counting: " + Figures.count(found, "solution") + " so far" : drawn;
    synchronized (terminal.err()) {
      if (!closed) {
        terminal.err().print(CLEAR + WRAP_OFF + line + WRAP_ON);
        terminal.err().flush();
      }
    }
  }

  /** Takes the bar off the screen for good. */
  @Override
  public synchronized void close() {
    closed = true;
    if (bar != null) {
      synchronized (terminal.err()) {
        terminal.err().print(CLEAR);
        terminal.err().flush();
      }
      bar.close();
      bar = null;
    }
  }
}
