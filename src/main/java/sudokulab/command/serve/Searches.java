package sudokulab.command.serve;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.jetty.http.HttpStatus;
import sudokulab.io.Figures;
import sudokulab.io.InputException;
import sudokulab.io.Json;

/**
 * Runs a few requests at a time, each on a thread of its own, and sends their results as lines of
 * JSON. While there is no result it sends blank lines: only a write shows that the page has hung
 * up, which is how Stop, or closing the tab, ends a search.
 */
final class Searches {
  static final int MOST_AT_ONCE = 6;

  private static final Duration LONGEST = Duration.ofMinutes(5);
  private static final long PULSE_MILLIS = 100;

  /** Long enough for a search that was just given up to end, and for most refusals to come. */
  private static final long GRACE_MILLIS = 500;

  private static final long STACK_BYTES = 16L << 20;
  private static final String END = "";

  private final Semaphore room = new Semaphore(MOST_AT_ONCE);

  int running() {
    return MOST_AT_ONCE - room.availablePermits();
  }

  void run(Route route, Supplier<byte[]> upload, OutputStream out)
      throws IOException, InterruptedException {
    if (!room.tryAcquire(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS_429,
          MOST_AT_ONCE + " searches are running, which is the limit; stop one or wait");
    }
    byte[] body;
    try {
      // No blank lines are sent yet: they would keep a stalled upload from timing out.
      body = upload.get();
    } catch (RuntimeException e) {
      room.release();
      throw e;
    }
    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    FutureTask<Boolean> work =
        new FutureTask<>(
            () -> {
              route.answer(body, event -> lines.add(Json.line(event) + "\n"));
              return true;
            });
    Runnable task =
        () -> {
          work.run();
          room.release();
          lines.add(END);
        };
    Thread worker = new Thread(null, task, "search", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      relay(lines, out);
      work.get();
    } catch (ExecutionException e) {
      throw refusal(e.getCause() == null ? e : e.getCause());
    } finally {
      worker.interrupt();
    }
  }

  private static void relay(BlockingQueue<String> lines, OutputStream out)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    String line = lines.poll(GRACE_MILLIS, TimeUnit.MILLISECONDS);
    while (!END.equals(line)) {
      out.write((line == null ? "\n" : line).getBytes(StandardCharsets.UTF_8));
      if (System.nanoTime() - start > LONGEST.toNanos()) {
        throw new Refusal(
            HttpStatus.REQUEST_TIMEOUT_408,
            "stopped at the page's limit of " + Figures.typed(LONGEST) + "; choose fewer backends");
      }
      line = lines.poll(PULSE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private static Refusal refusal(Throwable cause) {

    return cause instanceof InputException || cause instanceof IOException
        ? new Refusal(HttpStatus.BAD_REQUEST_400, Advice.onPage(String.valueOf(cause.getMessage())))
        : new Refusal(HttpStatus.INTERNAL_SERVER_ERROR_500, "internal error: " + cause);
  }
}
