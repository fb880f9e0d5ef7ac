package sudokulab.io.read.record;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Origin;
import sudokulab.io.Printable;

/** Where the readers of one input put its records and notes, in order. */
public final class RecordQueue {
  private static final int MOST_REMARKS = 1000;
  private static final int MOST_REMEMBERED = 200;

  /** What the user says about the input. */
  public final ReadOptions options;

  /** Whether the input is a file of answers, in which a record needs no puzzle. */
  public final boolean answersOnly;

  /** The true cause of whatever cannot be read, once the input has shown another format. */
  public String cause = "";

  private final String source;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private final Deque<RawRecord> queue = new ArrayDeque<>();
  private final List<Value> remarks = new ArrayList<>();
  private final Deque<RawRecord> earlier = new ArrayDeque<>();
  private String place;
  private StatedRules stated = StatedRules.NOTHING;
  private boolean skippedAnswer;
  private long count;

  public RecordQueue(String source, ReadOptions options, boolean answers, Consumer<String> notes) {
    this.source = source;
    this.place = source;
    this.options = options;
    this.answersOnly = answers;
    this.notes = notes;
  }

  /** Adds a record, with the remarks since the last one. */
  public void add(RawRecord record) {
    queue.add(record);
    count++;
    attachRemarks();
  }

  /** Adds a table's row or a JSON object. */
  public void add(Value fields) {
    add(new RawRecord.Written(at(fields.line()), List.of(), fields, List.of(), stated, ""));
  }

  public void add(List<Cells> grids, StatedRules rules) {
    add(new RawRecord.Written(at(grids.get(0).line()), grids, rules));
  }

  /** Keeps a line of text for the next record, so that what it holds is accounted for. */
  public void remark(long line, String text) {
    if (!text.isBlank() && (remarks.size() < MOST_REMARKS || text.contains("\n"))) {
      remarks.add(Value.scalar(line, text));
    }
  }

  /** Gives the waiting remarks to the last record. At the end, no other can take them. */
  public void attachRemarks() {
    RawRecord.Written last = remarks.isEmpty() ? null : last();
    if (last != null) {
      queue.removeLast();
      queue.add(last.and(remarks));
      remarks.clear();
    }
  }

  public void reject(Flaw flaw) {
    add(new RawRecord.Damaged(at(flaw.line), Printable.of(flaw.problem())));
  }

  /** Runs a part of the reading, and rejects the record if that throws a {@link Flaw}. */
  public void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (Flaw flaw) {
      reject(flaw);
    }
  }

  /** Returns the next record. The last one waits for the end, as what follows may belong to it. */
  public @Nullable RawRecord poll(boolean ended) {
    RawRecord next = ended || queue.size() > 1 ? queue.poll() : null;
    if (next != null
        && options.answers()
        && earlier.add(next)
        && earlier.size() > MOST_REMEMBERED) {
      earlier.remove();
    }
    return next;
  }

  /** Returns the latest grids that stand alone, with no answer, in a command that marks answers. */
  public List<Cells> loneGrids() {
    return Stream.concat(earlier.stream(), queue.stream())
        .map(record -> record instanceof RawRecord.Digits line ? line.written() : record)
        .flatMap(
            record ->
                record instanceof RawRecord.Written one
                        && one.grids().size() == 1
                        && one.fields().isEmpty()
                    ? one.grids().stream()
                    : Stream.empty())
        .toList();
  }

  /** Returns the last record, unless it is damaged. */
  public RawRecord.@Nullable Written last() {
    RawRecord last =
        queue.peekLast() instanceof RawRecord.Digits line ? line.written() : queue.peekLast();
    return last instanceof RawRecord.Written written ? written : null;
  }

  public void dropLast() {
    count -= queue.pollLast() == null ? 0 : 1;
  }

  /** Returns how many records the input has given so far, good and bad. */
  public long count() {
    return count;
  }

  public StatedRules stated() {
    return stated;
  }

  /** Gives these rules to every record from here on. */
  public void state(StatedRules rules) {
    stated = rules;
  }

  /** Starts a part of the input, such as a sheet, whose name goes after the input's. */
  public void enter(String part) {
    place = source + part;
    stated = StatedRules.NOTHING;
  }

  /** Tells the user something once. Messages that differ only in what they quote count as one. */
  public void note(Origin origin, String message) {
    if (noted.add(origin.source() + message.replaceFirst("'.*'", ""))) {
      notes.accept(Printable.of(origin.toString()) + ": " + message);
    }
  }

  public void note(long line, String message) {
    note(at(line), message);
  }

  /** Tells of an answer that may be wrong, and that nothing marks. */
  public void skipAnswer(Origin origin, String message) {
    note(origin, message);
    skippedAnswer = true;
  }

  public boolean skippedAnswer() {
    return skippedAnswer;
  }

  public Origin at(long line) {
    return new Origin(place, line);
  }
}
