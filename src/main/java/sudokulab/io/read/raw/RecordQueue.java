package sudokulab.io.read.raw;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Origin;
import sudokulab.io.Printable;

/** Where the readers of one input put its records, in order. */
public final class RecordQueue {
  private final String source;
  private final ReadHints hints;
  private final boolean answersOnly;
  private final BiConsumer<Origin, String> notes;
  private final Deque<RawRecord> queue = new ArrayDeque<>();
  private String place;
  private StatedRules stated = StatedRules.NOTHING;
  private long count;
  private boolean needsFields;

  public RecordQueue(
      String source, ReadHints hints, boolean answersOnly, BiConsumer<Origin, String> notes) {
    this.source = source;
    this.place = source;
    this.hints = hints;
    this.answersOnly = answersOnly;
    this.notes = notes;
    this.needsFields = hints.answers();
  }

  public void add(RawRecord record) {
    queue.add(record);
    count++;
  }

  /** Adds a table's row or a JSON object. */
  public void add(Value fields) {
    add(new RawRecord.Written(at(fields.line()), fields, List.of(), stated, ""));
  }

  /** Adds a grid, and perhaps its answer. */
  public void add(Cells... grids) {
    add(List.of(grids), stated);
  }

  public void add(List<Cells> grids, StatedRules rules) {
    add(new RawRecord.Written(at(grids.get(0).line()), Value.NO_FIELDS, grids, rules, ""));
  }

  public void reject(Flaw flaw) {
    add(new RawRecord.Damaged(at(flaw.line()), Printable.of(flaw.problem())));
  }

  /** Runs a part of the reading, and rejects the record if that throws a {@link Flaw}. */
  public void attempt(Runnable reading) {
    try {
      reading.run();
    } catch (Flaw flaw) {
      reject(flaw);
    }
  }

  /** Takes back the record that was added last, and returns false if it has been handed out. */
  public boolean dropLast() {
    boolean dropped = queue.pollLast() != null;
    count -= dropped ? 1 : 0;
    return dropped;
  }

  public @Nullable RawRecord poll() {
    return queue.poll();
  }

  /** Returns how many records the input has given so far, good and bad. */
  public long count() {
    return count;
  }

  public ReadHints hints() {
    return hints;
  }

  /** Returns whether the input is a file of answers, in which a record needs no puzzle. */
  public boolean answersOnly() {
    return answersOnly;
  }

  /** Returns whether a table's rows must come with all their fields, not just the first two. */
  public boolean needsFields() {
    return needsFields;
  }

  public void needFields(boolean needed) {
    needsFields = needed;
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

  public void note(long line, String message) {
    notes.accept(at(line), message);
  }

  public Origin at(long line) {
    return new Origin(place, line);
  }
}
