package sudokulab.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import sudokulab.io.console.Terminal;

/** The entry point: connects {@link Cli} to the process's streams, signals and exit code. */
public final class Main {
  /** A command that has not noticed Ctrl-C by then has nothing to print. */
  private static final long NOTICE_MILLIS = 1000;

  private static final long STEP_MILLIS = 50;

  /**
   * A busy machine can take long over a report. But a pipe that nobody reads would take for ever.
   */
  private static final long REPORT_MILLIS = 20_000;

  private Main() {}

  /** Runs the command line. */
  public static void main(String[] args) {
    // No option has such a type, and picocli would load them all at each start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // It would also open every jar in search of Groovy.
    System.setProperty("picocli.disable.closures", "true");
    Terminal terminal = Terminal.system();
    // An engine's logging must not end up among the results.
    System.setOut(terminal.err());

    CountDownLatch finished = new CountDownLatch(1);
    Thread main = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(main, finished)));
    int code;
    try {
      code = Cli.run(terminal, args);
    } finally {
      finished.countDown();
    }
    // From Java 21 on, exit first opens every jar in search of a logger.
    if (code != 0 || othersKeepTheJvmAlive(main)) {
      System.exit(code);
    }
  }

  private static boolean othersKeepTheJvmAlive(Thread main) {
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!thread.isDaemon() && !thread.equals(main)) {
        return true;
      }
    }
    return false;
  }

  /** On Ctrl-C the JVM exits with 130 when this returns, which gives the command time to print. */
  private static void interrupt(Thread main, CountDownLatch finished) {
    try {
      if (finished.getCount() > 0) {
        main.interrupt();
        // It waits in steps, so that a pause of the whole JVM counts as only one of them.
        long waited = 0;
        while (waited < (main.isInterrupted() ? NOTICE_MILLIS : REPORT_MILLIS)
            && !finished.await(STEP_MILLIS, TimeUnit.MILLISECONDS)) {
          waited += STEP_MILLIS;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
