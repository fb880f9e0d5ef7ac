package sudokulab.command.compare.journal;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.command.compare.model.Setup;
import sudokulab.command.compare.model.Shard;
import sudokulab.command.compare.model.Trial;
import sudokulab.command.compare.stats.Coverage;
import sudokulab.io.InputException;
import sudokulab.run.Agreement;

/** Some journals of one comparison, read as one. Problems are {@link InputException}s. */
public final class JournalSet implements AutoCloseable {
  private final List<InputStream> streams = new ArrayList<>();
  private final List<JournalReader> readers = new ArrayList<>();
  private final List<String> unstarted = new ArrayList<>();
  private long merged;

  private record Head(Trial trial, JournalReader reader) {}

  private JournalSet() {}

  /** Opens journals, and refuses them unless they share their puzzles and settings. */
  public static JournalSet open(List<String> names) {
    JournalSet journals = new JournalSet();
    try {
      names.forEach(journals::add);
      if (journals.readers.isEmpty()) {
        throw new InputException(String.join(", ", names) + ": nothing has been journaled yet");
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
      if (reader.header().isEmpty()) {
        unstarted.add(name);
        return;
      }
      readers.add(reader);
      List<String> differences = Differences.between(reader.header().orElseThrow(), header());
      if (!differences.isEmpty()) {
        throw new InputException(
            "%s cannot be merged with %s: it was made with %s"
                .formatted(name, readers.get(0).name(), String.join("; ", differences)));
      }
    } catch (IOException e) {
      throw Journal.failure(name, e);
    }
  }

  /** Returns who was compared, and how. */
  public Setup setup() {
    return header().setup();
  }

  /** Returns the number of puzzles in all shards together. */
  public long puzzles() {
    return header().puzzles();
  }

  /** Passes on the trials in input order. Of two for one puzzle, a disagreement is the one kept. */
  public void forEachTrial(Consumer<Trial> sink) throws InterruptedException {
    PriorityQueue<Head> heads =
        new PriorityQueue<>(
            Comparator.comparingLong((Head head) -> head.trial().task().index())
                .thenComparing(head -> head.trial().agreement() != Agreement.DISAGREED)
                .thenComparingInt(head -> readers.indexOf(head.reader())));
    readers.forEach(reader -> advance(reader, heads));
    long last = -1;
    for (Head head = heads.poll(); head != null; head = heads.poll()) {
      Journal.heedInterrupt();
      if (head.trial().task().index() > last) {
        last = head.trial().task().index();
        merged++;
        sink.accept(head.trial());
      }
      advance(head.reader(), heads);
    }
  }

  private void advance(JournalReader reader, PriorityQueue<Head> heads) {
    try {
      Trial trial = reader.next(header());
      if (trial != null) {
        heads.add(new Head(trial, reader));
      }
    } catch (IOException e) {
      throw Journal.failure(reader.name(), e);
    }
  }

  /** Returns what was read, and names each shard that is missing, doubled or short. */
  public Coverage coverage(boolean interrupted) {
    TreeMap<Integer, List<JournalReader>> parts = new TreeMap<>();
    for (JournalReader reader : readers) {
      parts
          .computeIfAbsent(reader.header().orElseThrow().shard(), part -> new ArrayList<>())
          .add(reader);
    }
    List<String> warnings = new ArrayList<>(gaps(parts.keySet(), header().shards()));
    unstarted.forEach(name -> warnings.add(name + " holds nothing yet."));
    parts.forEach(
        (part, copies) -> {
          Shard shard = new Shard(part, header().shards());
          String names = copies.stream().map(JournalReader::name).collect(Collectors.joining(", "));
          long held = copies.stream().mapToLong(JournalReader::trials).max().orElseThrow();
          if (copies.size() > 1) {
            warnings.add(
                "Shard " + shard + " is doubled (" + names + "); each puzzle counts once.");
          }
          if (held < shard.share(puzzles()) && !interrupted) {
            warnings.add(
                "Shard %s (%s) has %s of its %s puzzles; run its command again to finish it."
                    .formatted(shard, names, held, shard.share(puzzles())));
          }
        });
    boolean doubled = parts.size() < readers.size();
    long missing = interrupted ? 0 : puzzles() - merged;
    return new Coverage(
        Shard.WHOLE, interrupted, header().unreadable(), missing, doubled, warnings);
  }

  private static List<String> gaps(Set<Integer> present, int shards) {
    List<String> gaps = new ArrayList<>();
    List<Long> ends =
        Stream.concat(present.stream().map(Long::valueOf), Stream.of(shards + 1L)).toList();
    long from = 1;
    for (long end : ends) {
      if (end == from + 1) {
        gaps.add("Shard " + from + "/" + shards + " is missing.");
      } else if (end > from) {
        gaps.add(
            "Shards " + from + "/" + shards + " to " + (end - 1) + "/" + shards + " are missing.");
      }
      from = end + 1;
    }
    return gaps;
  }

  private Header header() {
    return readers.get(0).header().orElseThrow();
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
