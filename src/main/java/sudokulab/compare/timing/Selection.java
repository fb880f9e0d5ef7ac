package sudokulab.compare.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Shard;
import sudokulab.compare.model.Task;
import sudokulab.compare.model.Tasks;
import sudokulab.io.InputException;
import sudokulab.io.read.Entries;
import sudokulab.io.read.Entry;
import sudokulab.solver.Verdict;

/** Picks a shard's tasks out of the input: every puzzle, or a seeded sample of each file. */
public final class Selection implements Tasks {
  private final Entries entries;
  private final Plan plan;
  private final Shard shard;
  private final Consumer<String> problems;
  private final Deque<Entry.Good> drawn = new ArrayDeque<>();
  private Entry.@Nullable Good ahead;
  private boolean drained;
  private long picked;
  private volatile long expected = -1;

  /** Reads the entries as needed, and passes on a message for whatever cannot be read. */
  public Selection(Entries entries, Plan plan, Shard shard, Consumer<String> problems) {
    this.entries = entries;
    this.plan = plan;
    this.shard = shard;
    this.problems = problems;
  }

  @Override
  public @Nullable Task next() {
    Task task;
    do {
      task = nextOfAnyShard();
    } while (task != null && !shard.holds(task.index()));
    return task;
  }

  private @Nullable Task nextOfAnyShard() {
    if (plan.sample() > 0 && drawn.isEmpty()) {
      drawFromNextFile();
    }
    Entry.Good good = plan.sample() > 0 ? drawn.poll() : read();
    if (good == null) {
      expected = picked;
      return null;
    }
    double fraction = drained ? 1 : entries.fractionRead();
    expected = fraction > 0 ? Math.round((double) (picked + 1 + drawn.size()) / fraction) : -1;
    return new Task(
        picked++,
        good.origin(),
        good.puzzle(),
        good.symbols(),
        good.noted(good.hint(Verdict.NONE).orElse("")));
  }

  @Override
  public long expected() {
    return expected < 0 ? -1 : shard.share(expected);
  }

  /** Reservoir sampling: after each puzzle, all so far are equally likely to be in the sample. */
  private void drawFromNextFile() {
    record Drawn(long position, Entry.Good good) {}
    List<Drawn> reservoir = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(plan.seed());
    Entry.Good first = ahead == null ? read() : ahead;
    Entry.Good good = first;
    for (long seen = 0; first != null && good != null && sameFile(first, good); seen++) {
      long slot = seen < plan.sample() ? seen : random.nextLong(seen + 1);
      if (seen < plan.sample()) {
        reservoir.add(new Drawn(seen, good));
      } else if (slot < plan.sample()) {
        reservoir.set((int) slot, new Drawn(seen, good));
      }
      good = read();
    }
    ahead = good;
    reservoir.sort(Comparator.comparingLong(Drawn::position));
    reservoir.forEach(each -> drawn.add(each.good()));
  }

  private static boolean sameFile(Entry one, Entry other) {
    return one.origin().source().equals(other.origin().source());
  }

  /** An input that breaks off ends the selection, so that the work done so far is not lost. */
  private Entry.@Nullable Good read() {
    try {
      while (!drained) {
        Entry entry = entries.next();
        if (entry instanceof Entry.Good good) {
          return good;
        } else if (entry instanceof Entry.Bad bad) {
          problems.accept(bad.message());
        } else {
          drained = true;
        }
      }
    } catch (InputException e) {
      drained = true;
      problems.accept(String.valueOf(e.getMessage()));
    }
    return null;
  }
}
