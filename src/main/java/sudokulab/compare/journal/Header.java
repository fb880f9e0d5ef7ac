package sudokulab.compare.journal;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Plan;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Shard;
import sudokulab.solver.Limits;

/**
 * The first line of a journal: everything that its trials depend on.
 *
 * @param files the puzzles of all shards together
 * @param unreadable how many records of the input were not puzzles
 */
record Header(
    int format,
    List<BackendInfo> backends,
    StoredPlan settings,
    int shard,
    int shards,
    List<Source> files,
    long unreadable)
    implements JournalLine {
  /** The newest format. A journal is written in the oldest format that holds it without loss. */
  static final int FORMAT = 4;

  /**
   * Returns the format for a run. Format 2 adds constraints, 3 adds {@code shares}, and 4 labels.
   */
  static int formatFor(Setup setup, boolean constraints) {
    // A reader that knows no labels would resume mrv=choco with mrv.
    if (setup.backends().stream().anyMatch(backend -> !backend.definition().isEmpty())) {
      return 4;
    }
    for (BackendInfo one : setup.backends()) {
      for (BackendInfo other : setup.backends()) {
        // A reader that knows only families would take these two for independent witnesses.
        if (!one.family().equals(other.family())
            && !Collections.disjoint(one.shares(), other.shares())) {
          return 3;
        }
      }
    }
    return constraints ? 2 : 1;
  }

  /** A stored {@link Plan}. */
  record StoredPlan(
      long limit,
      long timeoutNanos,
      int kept,
      long seed,
      int repeat,
      boolean shuffle,
      int sample,
      int threads,
      long warmUpNanos) {
    static StoredPlan of(Plan plan) {
      Limits limits = plan.limits();
      return new StoredPlan(
          limits.solutions(),
          limits.time().toNanos(),
          limits.kept(),
          plan.seed(),
          plan.repeat(),
          plan.shuffle(),
          plan.sample(),
          plan.threads(),
          plan.warmUp().toNanos());
    }

    Plan plan() {
      Limits limits = new Limits(limit, Duration.ofNanos(timeoutNanos), kept);
      return new Plan(
          limits, seed, repeat, shuffle, sample, threads, Duration.ofNanos(warmUpNanos));
    }
  }

  /** The puzzles picked from one input. Their digest identifies them, whatever the file's name. */
  record Source(String name, long puzzles, String sha256) {}

  static Header of(int format, Setup setup, Shard shard, List<Source> files, long unreadable) {
    return new Header(
        format,
        setup.backends(),
        StoredPlan.of(setup.plan()),
        shard.part(),
        shard.parts(),
        files,
        unreadable);
  }

  Setup setup() {
    return new Setup(backends, settings.plan());
  }

  /** Returns the names of the backends, with commas between them. */
  String names() {
    return backends.stream().map(BackendInfo::name).collect(Collectors.joining(","));
  }

  Shard part() {
    return new Shard(shard, shards);
  }

  long puzzles() {
    return files.stream().mapToLong(Source::puzzles).sum();
  }

  /** Returns the name of the input that holds the puzzle with this index. */
  String fileOf(long index) {
    long end = 0;
    for (Source file : files) {
      end += file.puzzles();
      if (index < end) {
        return file.name();
      }
    }
    throw new IllegalArgumentException("there is no puzzle " + index);
  }
}
