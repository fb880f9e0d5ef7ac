package sudokulab.compare.journal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import sudokulab.compare.model.BackendInfo;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Shard;
import sudokulab.compare.model.Trial;
import sudokulab.compare.stats.Coverage;
import sudokulab.io.InputException;

/**
 * Some journals on the same puzzles, read as one comparison. Those with the same backends are the
 * shards of one run. Problems are {@link InputException}s.
 */
public final class JournalSet implements AutoCloseable {
  private final List<InputStream> streams = new ArrayList<>();
  private final List<Shards> runs = new ArrayList<>();
  private final List<String> unstarted = new ArrayList<>();
  private long merged;

  private JournalSet() {}

  /** Opens journals, and refuses them unless they can be merged. */
  public static JournalSet open(List<String> names) {
    JournalSet journals = new JournalSet();
    try {
      names.forEach(journals::add);
      if (journals.runs.isEmpty()) {
        throw new InputException(String.join(", ", names) + ": the journal has no results yet");
      }
      return journals;
    } catch (InputException e) {
      journals.close();
      throw e;
    }
  }

  private void add(String name) {
    try {
      InputStream in = new FileInputStream(name);
      streams.add(in);
      JournalReader reader = new JournalReader(name, in);
      reader
          .header()
          .ifPresentOrElse(header -> runOf(name, header).add(reader), () -> unstarted.add(name));
    } catch (IOException e) {
      throw Journal.failure(name, e);
    }
  }

  /** Returns the run that a journal belongs to, which may be a new one. */
  private Shards runOf(String name, Header header) {
    for (Shards run : runs) {
      boolean same = names(run.header()).equals(names(header));
      List<String> differences =
          same
              ? Differences.between(header, run.header())
              : Differences.inPuzzlesOrNames(header, run.header());
      if (!differences.isEmpty()) {
        throw new InputException(
            "%s cannot be merged with %s: it was made with %s"
                .formatted(name, run.name(), String.join("; ", differences)));
      }
      if (same) {
        return run;
      }
    }
    Shards run = new Shards();
    runs.add(run);
    return run;
  }

  private static Set<String> names(Header header) {
    return header.backends().stream().map(BackendInfo::name).collect(Collectors.toSet());
  }

  /** Returns who was compared, and how. */
  public Setup setup() {
    return join().setup();
  }

  private Join join() {
    return new Join(runs.stream().map(run -> run.header().setup()).toList());
  }

  /** Returns the number of puzzles in all shards together. */
  public long puzzles() {
    return runs.get(0).header().puzzles();
  }

  /** Passes on the trials in input order. */
  public void forEachTrial(Consumer<Trial> sink) throws InterruptedException {
    Join join = join();
    while (true) {
      Journal.heedInterrupt();
      long index = runs.stream().mapToLong(Shards::nextIndex).min().orElseThrow();
      if (index == Long.MAX_VALUE) {
        return;
      }
      List<Optional<Trial>> parts = runs.stream().map(run -> run.take(index)).toList();
      Optional<Trial> trial =
          parts.size() == 1 ? parts.get(0) : join.trial(parts, runs.get(0).header().fileOf(index));
      merged += trial.isPresent() ? 1 : 0;
      trial.ifPresent(sink);
    }
  }

  /** Returns what was read, and what a reader should know about the journals. */
  public Coverage coverage(boolean interrupted) {
    List<String> warnings = new ArrayList<>();
    unstarted.forEach(name -> warnings.add(name + " holds nothing yet."));
    for (Shards run : runs) {
      String whose = runs.size() == 1 ? "" : "For " + run.header().names() + ": ";
      run.warnings(interrupted).forEach(warning -> warnings.add(whose + warning));
    }
    warnings.addAll(join().warnings());
    return new Coverage(
        Shard.WHOLE,
        interrupted,
        runs.stream().mapToLong(run -> run.header().unreadable()).max().orElseThrow(),
        interrupted ? 0 : puzzles() - merged,
        runs.stream().anyMatch(Shards::isDoubled),
        warnings);
  }

  @Override
  public void close() {
    try {
      for (InputStream stream : streams) {
        stream.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
