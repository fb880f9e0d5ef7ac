package sudokulab.compare;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.compare.journal.Journal;
import sudokulab.compare.journal.ShardTasks;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Shard;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Tasks;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.Comparison;
import sudokulab.compare.stats.Coverage;
import sudokulab.compare.stats.Scoreboard;
import sudokulab.compare.timing.Selection;
import sudokulab.compare.timing.TurnScheduler;
import sudokulab.grid.Puzzle;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;
import sudokulab.io.read.Entries;
import sudokulab.solver.Backend;

/** Compares some backends under one plan. */
public final class ComparisonRun {
  private final List<Backend> backends;
  private final Setup setup;
  private final Machine machine = Machine.current();

  /** Throws {@link IllegalArgumentException} unless there are backends, each with its own name. */
  public ComparisonRun(List<NamedBackend> backends, Plan plan) {
    if (backends.isEmpty()) {
      throw new IllegalArgumentException("there is no backend to compare");
    }
    Set<String> names = new HashSet<>();
    for (NamedBackend backend : backends) {
      if (!names.add(backend.name())) {
        throw new IllegalArgumentException(
            "two backends are named '" + backend.name() + "'; give each its own name");
      }
    }
    this.backends = backends.stream().map(NamedBackend::backend).toList();
    this.setup = new Setup(backends.stream().map(BackendInfo::of).toList(), plan);
  }

  /** Returns who is compared, and how. */
  public Setup setup() {
    return setup;
  }

  /** Runs on puzzles in memory, which are called {@code puzzle:1} and so on. */
  public Comparison run(Iterable<Puzzle> puzzles, Observer observer) {
    Iterator<Puzzle> rest = puzzles.iterator();
    AtomicLong count = new AtomicLong();
    Tasks tasks =
        () -> {
          if (!rest.hasNext()) {
            return null;
          }
          Puzzle puzzle = rest.next();
          long index = count.getAndIncrement();
          Origin origin = new Origin("puzzle", index + 1);
          return new Task(index, origin, puzzle, Symbols.standard(puzzle.size()), "");
        };
    return new Session(Shard.WHOLE, observer).time(tasks, trial -> {});
  }

  /** Runs on one shard of an input. An interrupt ends it with the results so far. */
  public Comparison run(Entries entries, Shard shard, Observer observer) {
    Session session = new Session(shard, observer);
    return session.time(session.select(entries, shard), trial -> {});
  }

  /**
   * Runs on one shard of an input, but takes what it can from a journal and adds the rest to it.
   */
  public Comparison run(Entries entries, Shard shard, Path path, Observer observer) {
    Session session = new Session(shard, observer);
    try (ShardTasks tasks =
        ShardTasks.of(
            setup, shard, session.select(entries, Shard.WHOLE), session.unreadable::get)) {
      if (tasks.isEmpty()) {
        return session.comparison(false);
      }
      try (Journal journal = Journal.open(path)) {
        journal.resume(tasks, session::count);
        if (session.done > 0) {
          observer.note(
              "resuming: %s holds %s of %s puzzles"
                  .formatted(path, session.done, tasks.expected()));
        }
        return session.time(tasks, journal::append);
      }
    } catch (InterruptedException e) {
      return session.comparison(true);
    }
  }

  /** The state of one run. */
  private final class Session {
    private final Shard shard;
    private final Observer observer;
    private final Scoreboard scoreboard = new Scoreboard(setup);
    private final AtomicLong unreadable = new AtomicLong();
    private long done;

    Session(Shard shard, Observer observer) {
      this.shard = shard;
      this.observer = observer;
    }

    Tasks select(Entries entries, Shard part) {
      Consumer<String> count = problem -> unreadable.incrementAndGet();
      return new Selection(entries, setup.plan(), part, count.andThen(observer::note));
    }

    void count(Trial trial) {
      done++;
      scoreboard.add(trial);
      observer.trial(trial);
    }

    Comparison time(Tasks tasks, Consumer<Trial> saver) {
      Consumer<Trial> sink =
          saver.andThen(this::count).andThen(trial -> observer.progress(done, tasks.expected()));
      try {
        TurnScheduler.run(backends, setup.plan(), tasks, machine, observer::result, sink);
        return comparison(false);
      } catch (InterruptedException e) {
        return comparison(true);
      }
    }

    Comparison comparison(boolean interrupted) {
      return scoreboard.comparison(
          new Coverage(shard, interrupted, unreadable.get(), 0, false, List.of()));
    }
  }
}
