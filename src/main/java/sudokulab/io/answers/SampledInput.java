package sudokulab.io.answers;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sudokulab.io.read.Entry;
import sudokulab.io.read.InputReader;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.Value;

/** An input whose first records are shown to the choice of fields before any is marked. */
final class SampledInput {
  private static final int MOST_SAMPLED = 1000;
  private static final int MOST_WEIGHT_SAMPLED = 200_000;

  /** A record, and the puzzle that it holds or answers. */
  record Item(RawRecord record, Entry entry) {
    Value fields() {
      return record instanceof RawRecord.Written written ? written.fields() : Value.NO_FIELDS;
    }
  }

  final InputReader input;
  final AnswerReader answers;
  final Deque<Item> sample = new ArrayDeque<>();
  private final Function<RawRecord, Entry> puzzles;

  SampledInput(InputReader input, Function<RawRecord, Entry> puzzles) {
    AnswerChoice choice = new AnswerChoice(input.records);
    this.input = input;
    this.puzzles = puzzles;
    this.answers = new AnswerReader(input.records, choice);
    Item item;
    for (long weight = 0; weight < MOST_WEIGHT_SAMPLED && (item = read()) != null; ) {
      sample.add(item);
      // Records with no names have nothing to tell, so two of them are enough.
      boolean named = !item.fields().isEmpty() || item.record instanceof RawRecord.Damaged;
      int least = MOST_WEIGHT_SAMPLED / (named ? MOST_SAMPLED : 2);
      weight += Math.max(least, item.fields().weight());
      if (named && item.entry instanceof Entry.Good good) {
        answers.read(item.record, good);
      }
    }
    choice.endSample();
  }

  @Nullable Item next() {
    return sample.isEmpty() ? read() : sample.remove();
  }

  private @Nullable Item read() {
    RawRecord record = input.next();
    return record == null ? null : new Item(record, puzzles.apply(record));
  }

  /** Returns the first records' values of a field. */
  List<String> values(String key) {
    return sample.stream().map(item -> item.fields().text(key)).filter(t -> !t.isEmpty()).toList();
  }
}
