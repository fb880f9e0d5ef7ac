package sudokulab.backend.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Protocol.Channel;
import sudokulab.backend.external.Transcript.Status;

/**
 * Finds the protocol in which a program solves an easy puzzle.
 *
 * <p>Many programs hang on input that they do not expect. So a probe that takes clearly longer than
 * the first one did is left running while the next begins, and the hangs are waited out together.
 */
final class ProtocolSearch {
  /** No probe runs past this time. */
  static final Duration LONGEST = Duration.ofSeconds(16);

  private static final Duration LEAST_TIME = Duration.ofSeconds(3);
  private static final Duration LEAST_HEAD_START = Duration.ofMillis(125);

  /** The commonest protocols run alone, in case the program uses a file of a fixed name. */
  private static final int TRIED_ALONE = 20;

  private final ShellCommand command;
  private final int size;
  private final long start = System.nanoTime();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final List<Future<ProtocolProbe>> probes = new ArrayList<>();
  private volatile boolean solved;

  private ProtocolSearch(ShellCommand command, int size) {
    this.command = command;
    this.size = size;
  }

  /** Returns the probes in order. If one has solved its puzzle, it is the last. */
  static List<ProtocolProbe> run(ShellCommand command, int size) throws InterruptedException {
    ProtocolSearch search = new ProtocolSearch(command, size);
    try {
      search.startProbes();
      return search.results();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      search.threads.shutdownNow();
      search.threads.awaitTermination(LEAST_TIME.toSeconds(), TimeUnit.SECONDS);
    }
  }

  private void startProbes() throws InterruptedException, ExecutionException {
    // Several puzzles are sent at once only later, when one has been solved.
    Protocol usual = command.defaultProtocol();
    Protocol first = usual.isFilter() ? usual.through(Channel.STDIN) : usual;
    start(first, LONGEST);
    ProtocolProbe done = await(0, Program.LONGEST_START);
    if (solved || (done != null && done.run().status() == Status.NOT_STARTED)) {
      return;
    }
    Duration took = Duration.ofNanos(done == null ? 0 : done.run().nanos());
    Duration time = LEAST_TIME.plus(took.multipliedBy(4));
    for (Protocol next : Habits.all()) {
      Duration left = LONGEST.minusNanos(System.nanoTime() - start);
      if (solved || left.compareTo(took.plusSeconds(1)) < 0) {
        return;
      }
      if (command.suits(next) && !next.equals(first)) {
        start(next, Collections.min(List.of(time, left)));
        int awaited = probes.size() - (probes.size() <= TRIED_ALONE ? 1 : 2);
        await(awaited, Collections.min(List.of(LEAST_HEAD_START.plus(took.multipliedBy(2)), left)));
      }
    }
  }

  private void start(Protocol protocol, Duration time) {
    Callable<ProtocolProbe> probe =
        () -> {
          ProtocolProbe result = ProtocolProbe.run(command, protocol, size, 1, time);
          if (result.solves()) {
            solved = true;
          }
          return result;
        };
    probes.add(threads.submit(probe));
  }

  /** Returns the result of a probe, or null if it is still running after this time. */
  private @Nullable ProtocolProbe await(int probe, Duration time)
      throws InterruptedException, ExecutionException {
    try {
      return probes.get(probe).get(time.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      return null;
    }
  }

  /** They are read in order, so that the choice does not depend on which ended first. */
  private List<ProtocolProbe> results() throws InterruptedException, ExecutionException {
    List<ProtocolProbe> results = new ArrayList<>();
    // The first probe has far more time than the others, in case the program is slow to start.
    for (int i = solved && !probes.get(0).isDone() && probes.size() > 1 ? 1 : 0;
        i < probes.size();
        i++) {
      results.add(probes.get(i).get());
      if (probes.get(i).get().solves()) {
        break;
      }
    }
    return results;
  }
}
