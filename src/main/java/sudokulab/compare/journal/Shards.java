package sudokulab.compare.journal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.compare.model.Shard;
import sudokulab.compare.model.Trial;
import sudokulab.io.InputException;
import sudokulab.run.Agreement;

/** The journals of one run, read as one. Problems are {@link InputException}s. */
final class Shards {
  private final List<JournalReader> readers = new ArrayList<>();

  /** Of two trials of one puzzle, a disagreement comes first, and so is the one that is kept. */
  private final PriorityQueue<Head> heads =
      new PriorityQueue<>(
          Comparator.comparingLong((Head head) -> head.trial().task().index())
              .thenComparing(head -> head.trial().agreement() != Agreement.DISAGREED)
              .thenComparingInt(head -> readers.indexOf(head.reader())));

  private record Head(Trial trial, JournalReader reader) {}

  /** Adds a journal that has a header. */
  void add(JournalReader reader) {
    readers.add(reader);
    advance(reader);
  }

  /** Returns the name of the first journal. */
  String name() {
    return readers.get(0).name();
  }

  Header header() {
    return readers.get(0).header().orElseThrow();
  }

  /**
   * Returns the index of the next puzzle that has a trial, or {@link Long#MAX_VALUE} at the end.
   */
  long nextIndex() {
    return heads.isEmpty() ? Long.MAX_VALUE : heads.element().trial().task().index();
  }

  /** Returns a puzzle's trial, if there is one. The puzzles must be asked for in order. */
  Optional<Trial> take(long index) {
    Optional<Trial> first =
        nextIndex() == index ? Optional.of(heads.element().trial()) : Optional.empty();
    while (nextIndex() == index) {
      advance(heads.remove().reader());
    }
    return first;
  }

  private void advance(JournalReader reader) {
    try {
      Trial trial = reader.next(header());
      if (trial != null) {
        heads.add(new Head(trial, reader));
      }
    } catch (IOException e) {
      throw Journal.failure(reader.name(), e);
    }
  }

  /** Returns whether two journals are of the same shard. */
  boolean isDoubled() {
    return parts().size() < readers.size();
  }

  private Map<Integer, List<JournalReader>> parts() {
    Map<Integer, List<JournalReader>> parts = new TreeMap<>();
    for (JournalReader reader : readers) {
      parts
          .computeIfAbsent(reader.header().orElseThrow().shard(), part -> new ArrayList<>())
          .add(reader);
    }
    return parts;
  }

  /** Names each shard that is missing, doubled or short. */
  List<String> warnings(boolean interrupted) {
    Map<Integer, List<JournalReader>> parts = parts();
    List<String> warnings = new ArrayList<>(gaps(parts.keySet(), header().shards()));
    parts.forEach(
        (part, copies) -> {
          Shard shard = new Shard(part, header().shards());
          String names = copies.stream().map(JournalReader::name).collect(Collectors.joining(", "));
          long held = copies.stream().mapToLong(JournalReader::trials).max().orElseThrow();
          if (copies.size() > 1) {
            warnings.add(
                "Shard " + shard + " was given twice (" + names + "); each puzzle counts once.");
          }
          if (held < shard.share(header().puzzles()) && !interrupted) {
            warnings.add(
                "%s has %s of its %s puzzles; run its command again to finish it."
                    .formatted(
                        shard.equals(Shard.WHOLE) ? names : "Shard " + shard + " (" + names + ")",
                        held,
                        shard.share(header().puzzles())));
          }
        });
    return warnings;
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
}
