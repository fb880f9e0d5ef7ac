package sudokulab.backend.worker;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.worker.Messages.Ready;

/** One worker's JVM, as its parent sees it. It serves one thread at a time. */
final class WorkerProcess {
  private static final Duration LONGEST_START = Duration.ofSeconds(30);

  /** The exit code of a JVM that got Ctrl-C. */
  private static final int CTRL_C = 130;

  /** The worker has ended without an answer. The message follows the backend's name. */
  static final class Ended extends Exception {
    final boolean outOfTime;

    Ended(String message, boolean outOfTime) {
      super(message);
      this.outOfTime = outOfTime;
    }
  }

  private final Process process;
  private @Nullable Connection connection;
  private boolean worksInBatches;

  private WorkerProcess(Process process) {
    this.process = process;
  }

  /** Starts a worker, and waits until its backend is loaded. */
  static WorkerProcess start(Recipe recipe, Consumer<InputStream> printed) throws Ended {
    WorkerProcess worker;
    try {
      worker = launch(printed);
    } catch (IOException e) {
      throw new Ended("could not be started in a JVM of its own: " + e, false);
    }
    Ready ready = worker.call(recipe, LONGEST_START, Ready.class, other -> {});
    if (ready.problem() != null) {
      worker.kill();
      throw new Ended(ready.problem(), false);
    }
    worker.worksInBatches = ready.worksInBatches();
    return worker;
  }

  /** The socket is in a new folder, which only this user can enter. */
  private static WorkerProcess launch(Consumer<InputStream> printed) throws IOException {
    Path socket = Files.createTempDirectory("sudoku-").resolve("s");
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      server.bind(UnixDomainSocketAddress.of(socket));
      WorkerProcess worker = new WorkerProcess(command(socket).redirectErrorStream(true).start());
      printed.accept(worker.process.getInputStream());
      try {
        worker.connection = new Connection(worker.accept(server));
      } catch (IOException e) {
        worker.kill();
        throw e;
      }
      return worker;
    } finally {
      Files.deleteIfExists(socket);
      Files.deleteIfExists(socket.resolveSibling(""));
    }
  }

  /** The worker gets this JVM's options, so that both are compiled and collected alike. */
  private static ProcessBuilder command(Path socket) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
      if (option.matches("-(D(?!com\\.sun\\.management)|X(?!runjdwp|debug)).*")) {
        words.add(option);
      }
    }
    words.add("--enable-native-access=ALL-UNNAMED");
    words.addAll(List.of("-cp", ClassPath.current(), Worker.class.getName(), socket.toString()));
    ProcessBuilder builder = new ProcessBuilder(words);
    // Their options are in the list already.
    builder
        .environment()
        .keySet()
        .removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    return builder;
  }

  private SocketChannel accept(ServerSocketChannel server) throws IOException {
    long deadline = System.nanoTime() + LONGEST_START.toNanos();
    server.configureBlocking(false);
    while (process.isAlive()
        && System.nanoTime() - deadline < 0
        && !Thread.currentThread().isInterrupted()) {
      SocketChannel channel = server.accept();
      if (channel != null) {
        return channel;
      }
      LockSupport.parkNanos(2_000_000);
    }
    awaitOwnInterrupt();
    throw new IOException("it did not connect");
  }

  boolean isAlive() {
    return process.isAlive();
  }

  boolean worksInBatches() {
    return worksInBatches;
  }

  /**
   * Sends a message, and waits for an answer of some type. Other messages go to the listener.
   * Unless this returns the answer, the worker is dead.
   */
  <T> T call(Serializable message, Duration time, Class<T> answer, Consumer<Object> listener)
      throws Ended {
    CompletableFuture<Boolean> answered = new CompletableFuture<>();
    CompletableFuture<Void> killer =
        answered
            .completeOnTimeout(false, time.toNanos(), TimeUnit.NANOSECONDS)
            .thenAccept(
                inTime -> {
                  if (!inTime) {
                    kill();
                  }
                });
    try {
      Connection worker = Objects.requireNonNull(connection);
      worker.send(message);
      Object next = worker.receive();
      for (; !answer.isInstance(next); next = worker.receive()) {
        listener.accept(next);
      }
      if (!answered.complete(true)) {
        throw new EOFException();
      }
      return answer.cast(next);
    } catch (IOException e) {
      boolean late = answered.isDone();
      String exit = late ? "" : awaitOwnInterrupt();
      throw late || Thread.currentThread().isInterrupted()
          ? new Ended("did not stop by itself, and was killed", true)
          : new Ended("ended its JVM" + exit + ", by System.exit or by a crash", false);
    } finally {
      answered.complete(false);
      killer.join();
    }
  }

  /**
   * Ctrl-C reaches the worker too, and may end it before this thread is interrupted. That must not
   * pass for a crash, so this waits a moment. It returns words about the exit code.
   */
  private String awaitOwnInterrupt() {
    try {
      if (process.waitFor(1, TimeUnit.SECONDS)) {
        Thread.sleep(process.exitValue() == CTRL_C ? 1000 : 0);
        return " with code " + process.exitValue();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return "";
  }

  /** {@link Process#destroy} would also close the streams, and lose what was last printed. */
  void kill() {
    List<ProcessHandle> children = process.descendants().toList();
    process.toHandle().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    if (connection != null) {
      connection.close();
    }
  }
}
