package sudokulab.backend.ladder;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import sudokulab.backend.spi.Provider;
import sudokulab.backend.spi.Setting;
import sudokulab.backend.spi.Settings;
import sudokulab.backend.spi.Traceable;
import sudokulab.backend.spi.Tracer;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.solver.Backend;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;
import sudokulab.textbook.MrvSearch;

/** The catalogue entries of the ladder. */
public final class Ladder {
  private Ladder() {}

  /** Returns the backends, from the plainest up. */
  public static List<Provider> providers() {
    return List.of(
        new Entry("brute", "Fill every cell, then test. This finishes only on tiny puzzles."),
        new Entry("naive", "Backtrack row by row, and compare each digit with the cell's peers."),
        new Entry("bitmask", "The same search as naive, with bitmasks for faster checks."),
        new Entry("mrv:textbook", "Fill the cell with the fewest candidates first."),
        new Entry("ac3", "Maintain arc consistency on the binary not-equals constraints."),
        new Entry(
            "singles",
            "Place all naked and hidden singles before each guess.",
            List.of(Setting.flag("lcv", "Try the least constraining digit first.", false))),
        new Entry("dlx", "Exact cover with dancing links."));
  }

  private record Entry(String name, String summary, List<Setting> settings) implements Provider {
    Entry(String name, String summary) {
      this(name, summary, List.of());
    }

    @Override
    public List<String> shares(Settings options) {
      return switch (name) {
        case "dlx" -> List.of(name);
        case "mrv:textbook" -> List.of("ladder", OwnSearch.NAME);
        default -> List.of("ladder");
      };
    }

    @Override
    public Backend create(Settings options) {
      return new LadderBackend(name, options);
    }
  }

  private record LadderBackend(String name, Settings options) implements Traceable {
    @Override
    public boolean supports(Rules rules) {
      return rules.cages().isEmpty() && rules.constraints().isEmpty();
    }

    @Override
    public Result search(Puzzle puzzle, Tally tally, Tracer tracer) {
      if (!supports(puzzle.rules())) {
        return Result.unsupportedRules(puzzle.rules());
      }
      return withStackFor(puzzle, () -> run(puzzle, tally, tracer));
    }

    private Result run(Puzzle puzzle, Tally tally, Tracer tracer) {
      return switch (name) {
        case "brute" -> new Brute(puzzle, tracer).run(tally);
        case "naive" -> new Naive(puzzle, tracer).run(tally);
        case "bitmask" -> new Bitmask(puzzle, tracer).run(tally);
        case "mrv:textbook" -> new SearchRun(tally, tracer).run(new MrvSearch(), puzzle);
        case "ac3" -> new Ac3(puzzle, tracer).run(tally);
        case "singles" ->
            options.flag("lcv")
                ? new LeastConstraining(puzzle, tracer).run(tally)
                : new Singles(puzzle, tracer).run(tally);
        case "dlx" -> new ExactCover(puzzle, tracer).run(tally);
        default -> throw new IllegalStateException("no search for " + name);
      };
    }
  }

  /**
   * The searches recurse once for each cell, so a large grid gets a thread with a large stack. The
   * wait ignores an interrupt: the tally sees it, and ends the search.
   */
  private static Result withStackFor(Puzzle puzzle, Supplier<Result> search) {
    if (puzzle.size() <= 16) {
      return search.get();
    }
    try {
      Executor thread = task -> new Thread(null, task, "search", 16 << 20).start();
      return CompletableFuture.supplyAsync(search, thread).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
