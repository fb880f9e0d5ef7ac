package sudokulab.backend.external;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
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
  private static final Duration LEAST_TIME = Duration.ofSeconds(3);
  private static final Duration LEAST_HEAD_START = Duration.ofMillis(125);

  /** The commonest come first. */
  private static final List<String> FORMS =
      List.of(
          "line:dots",
          "line:zeros",
          "spaced:zeros",
          "rows:zeros",
          "rows:dots",
          "commas:zeros",
          "spaced:dots",
          "commas:dots",
          "spaced-line:zeros",
          "comma-line:zeros",
          "cells:zeros");

  /**
   * What the search found.
   *
   * @param works whether the easy puzzle was solved. If not, the protocol is the default.
   * @param note what the user should hear, in words that follow the program's name, or ""
   */
  record Detection(Protocol protocol, boolean works, String note) {}

  private final ShellCommand command;
  private final int size;
  private volatile boolean solved;
  private @Nullable ProtocolProbe nearest;

  ProtocolSearch(ShellCommand command, int size) {
    this.command = command;
    this.size = size;
  }

  /** Tries the default protocol, which has had its probe, and then the others. */
  Detection after(ProtocolProbe first) throws InterruptedException {
    ProtocolProbe found = first.works() ? first : search(first);
    if (found == null) {
      return new Detection(first.protocol(), false, failure(first));
    }
    Protocol protocol = found.protocol();
    if (protocol.channel().isStandardInput() && protocol.channel() != Channel.CASES) {
      protocol = protocol.through(isFilter(found) ? Channel.FILTER : Channel.STDIN);
    }
    String note = "takes the puzzle " + protocol.meaning() + ". To skip this search, add:";
    boolean usual = protocol.equals(first.protocol());
    return new Detection(protocol, true, usual ? "" : note + "\n  --protocol " + protocol + "\n");
  }

  /** The second answer may be wrong: that is a flaw to report, and no reason to run it singly. */
  private boolean isFilter(ProtocolProbe found) throws InterruptedException {
    Program filter = new Program(command, found.protocol().through(Channel.FILTER));
    return found.protocol().form().isOneLine()
        && Reply.lines(found.run().out()).size() == 1
        && ProtocolProbe.run(filter, size, 2, Program.LONGEST_START).works();
  }

  private @Nullable ProtocolProbe search(ProtocolProbe first) throws InterruptedException {
    Duration took =
        Duration.ofNanos(first.run().status() == Status.STALLED ? 0 : first.run().nanos());
    Duration time = LEAST_TIME.plus(took.multipliedBy(4));
    long headStart = LEAST_HEAD_START.plus(took.multipliedBy(2)).toNanos();
    List<Future<ProtocolProbe>> probes = new ArrayList<>();
    ExecutorService threads = Executors.newCachedThreadPool();
    try {
      for (Iterator<Protocol> rest = candidates().iterator(); rest.hasNext() && !solved; ) {
        Protocol next = rest.next();
        Future<ProtocolProbe> running = threads.submit(() -> probe(next, time));
        probes.add(running);
        try {
          running.get(headStart, TimeUnit.NANOSECONDS);
        } catch (TimeoutException e) {
          // It goes on beside the next.
        }
      }
      // They are read in order, so that the choice does not depend on which ended first.
      for (Future<ProtocolProbe> probe : probes) {
        if (probe.get().works()) {
          return probe.get();
        }
        nearest = nearest == null && probe.get().isNear() ? probe.get() : nearest;
      }
      return null;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      threads.shutdownNow();
      threads.awaitTermination(LEAST_TIME.toSeconds(), TimeUnit.SECONDS);
    }
  }

  /** A program that answers and then fails is often asking "Another?" at the end of its input. */
  private ProtocolProbe probe(Protocol protocol, Duration time) throws InterruptedException {
    ProtocolProbe probe = ProtocolProbe.run(new Program(command, protocol), size, 1, time);
    if (protocol.channel().isStandardInput() && !probe.works() && probe.showsSolution()) {
      ProtocolProbe ended =
          ProtocolProbe.run(new Program(command, protocol.withEndLine()), size, 1, time);
      probe = ended.works() ? ended : probe;
    }
    if (probe.works()) {
      solved = true;
    }
    return probe;
  }

  /** Several arguments come last, as a program that wants two files would create the second. */
  private List<Protocol> candidates() {
    List<Protocol> all = new ArrayList<>();
    for (String form : FORMS) {
      for (String channel : List.of("stdin", "cases", "file", "args", "files")) {
        all.add(Protocol.parse(channel + ":" + form));
      }
    }
    all.removeIf(protocol -> !command.suits(protocol));
    all.sort(Comparator.comparing(ProtocolSearch::rank));
    return all;
  }

  /** A program that takes one line is asked for that first, because it may be a filter. */
  private static int rank(Protocol protocol) {
    if (protocol.channel() == Channel.STDIN && protocol.form() == Protocol.Form.LINE) {
      return 0;
    }
    return protocol.channel() == Channel.ARGS && !protocol.form().isOneLine() ? 2 : 1;
  }

  private String failure(ProtocolProbe first) {
    String text =
        "did not solve an easy puzzle in any protocol, and is judged in the first.\n"
            + first.account();
    return nearest == null || first.isNear()
        ? text
        : text
            + "  It came nearest with --protocol "
            + nearest.protocol()
            + "\n"
            + nearest.account();
  }
}
