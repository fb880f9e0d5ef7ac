package sudokulab.backend.worker;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.backend.worker.Messages.Done;
import sudokulab.backend.worker.Messages.Found;
import sudokulab.backend.worker.Messages.Ready;
import sudokulab.backend.worker.Messages.Request;
import sudokulab.backend.worker.Messages.SentPuzzle;
import sudokulab.backend.worker.Messages.SentResult;
import sudokulab.backend.worker.Messages.Step;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/** The program that runs in a worker's JVM. The clock of each search starts and stops in here. */
final class Worker {
  /** The same as for a built-in backend. */
  private static final long STACK_BYTES = 16L << 20;

  private final Connection parent;

  private Worker(Connection parent) {
    this.parent = parent;
  }

  /** Serves the socket with this path, until standard input ends, as it does with the parent. */
  public static void main(String[] args) throws IOException {
    InputStream fromParent = System.in;
    System.setIn(InputStream.nullInputStream());
    Worker worker =
        new Worker(new Connection(SocketChannel.open(UnixDomainSocketAddress.of(args[0]))));
    new Thread(null, worker::serve, "search", STACK_BYTES).start();
    fromParent.transferTo(OutputStream.nullOutputStream());
    Runtime.getRuntime().halt(0);
  }

  private void serve() {
    try {
      Optional<Backend> backend = load((Recipe) parent.receive());
      while (backend.isPresent()) {
        Object message = parent.receive();
        if (message instanceof Request request) {
          List<Result> results = answer(backend.get(), request);
          // A model must not pass an interrupt on to the next search, or to the socket.
          Thread.interrupted();
          parent.send(new Done(results.stream().map(SentResult::of).toList()));
        } else {
          if (message == Messages.JvmCall.COLLECT_GARBAGE) {
            Jvm.THIS.collectGarbage();
          }
          parent.send(Jvm.THIS.processorTime());
        }
      }
    } catch (IOException | UncheckedIOException e) {
      // The parent has gone.
    } catch (RuntimeException | Error e) {
      System.err.println(e);
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  private Optional<Backend> load(Recipe recipe) throws IOException {
    try {
      Backend backend = recipe.make();
      parent.send(new Ready(backend.load().orElse(null), backend.worksInBatches()));
      return Optional.of(backend);
    } catch (RuntimeException e) {
      parent.send(new Ready(Objects.requireNonNullElse(e.getMessage(), e.toString()), false));
      return Optional.empty();
    }
  }

  private List<Result> answer(Backend backend, Request request) {
    List<Puzzle> puzzles = request.puzzles().stream().map(SentPuzzle::puzzle).toList();
    Puzzle first = puzzles.get(0);
    Limits limits = request.limits();
    return switch (request.call()) {
      case SUPPORTS ->
          backend.supports(first.rules()) ? List.of() : List.of(Result.unsupported(""));
      case SOLVE_ALL -> backend.solveAll(puzzles, limits);
      case LIST -> List.of(backend.list(first, limits, this::send));
      case SEARCH -> List.of(backend.search(first, new Tally(limits)));
      case TRACE -> List.of(traced((Traceable) backend).list(first, limits, this::send));
    };
  }

  private Backend traced(Traceable backend) {
    return new Backend() {
      @Override
      public boolean supports(Rules rules) {
        return backend.supports(rules);
      }

      @Override
      public Result search(Puzzle puzzle, Tally tally) {
        return backend.search(puzzle, tally, tracer());
      }
    };
  }

  private void send(Grid solution) {
    send(new Found(solution.digits()));
  }

  /** Returns a tracer that sends each call of its methods to the parent. */
  private Tracer tracer() {
    return (Tracer)
        Proxy.newProxyInstance(
            Tracer.class.getClassLoader(),
            new Class<?>[] {Tracer.class},
            (proxy, method, arguments) -> {
              send(new Step(method.getName(), arguments));
              return null;
            });
  }

  private void send(Serializable message) {
    try {
      parent.send(message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
