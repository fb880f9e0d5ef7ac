package sudokulab.io.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Rules;
import sudokulab.io.Origin;
import sudokulab.io.Printable;

/** Takes what the readers find in one input, and queues it as entries or as answers. */
abstract class RecordQueue<T> {
  private final String source;
  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private final Deque<T> queue = new ArrayDeque<>();
  private final List<String> givenRules;
  private ReadOptions options;
  private @Nullable Rules statedBox;
  private long count;

  RecordQueue(String source, ReadOptions options, Consumer<String> notes) {
    this.source = source;
    this.options = options;
    this.givenRules = options.rules();
    this.notes = notes;
  }

  /** Turns cells into a record, or throws a {@link Flaw}. */
  abstract T make(Cells givens, @Nullable Cells answer, StatedRules declared);

  /** Makes the record of a 9x9 in digits. */
  abstract T makePlain(Origin origin, Grid givens, @Nullable Grid answer);

  abstract T makeBad(Origin origin, String problem);

  /** Returns whether the input is a file of answers, in which a record needs no puzzle. */
  abstract boolean answersOnly();

  final void add(Cells givens, @Nullable Cells answer, StatedRules declared) {
    try {
      Rules box = statedBox;
      boolean stated = box != null && declared.base() == null && box.size() == givens.side();
      queue(
          make(
              givens,
              answer,
              stated ? new StatedRules(box, declared.names(), declared.cages()) : declared));
    } catch (Flaw flaw) {
      reject(flaw);
    }
  }

  final void addPlain(long line, Grid givens, @Nullable Grid answer) {
    queue(makePlain(at(line), givens, answer));
  }

  final void reject(Flaw flaw) {
    queue(makeBad(at(flaw.line()), Printable.of(flaw.problem())));
  }

  private void queue(T record) {
    queue.add(record);
    count++;
  }

  final @Nullable T poll() {
    return queue.poll();
  }

  /** Returns how many records the input has given so far, good and bad. */
  final long count() {
    return count;
  }

  final ReadOptions options() {
    return options;
  }

  /** Takes back the record that was added last, which nobody has seen yet. */
  final void dropLast() {
    count -= queue.pollLast() == null ? 0 : 1;
  }

  /** Gives every puzzle from here on these rules, besides those of the options. */
  final void useCaption(List<String> names) {
    List<String> all = new ArrayList<>(givenRules);
    all.addAll(names);
    options =
        new ReadOptions(options.size(), options.box(), options.symbols(), all, options.answers());
  }

  /** Applies from here on what the input states and the options leave open. Returns if any does. */
  final boolean useStated(String rules, @Nullable Rules box) {
    boolean named = givenRules.isEmpty() && !rules.isEmpty();
    useCaption(named ? List.of(rules) : List.of());
    statedBox = options.box() == null ? box : null;
    return named || hasStatedBox();
  }

  final boolean hasStatedBox() {
    return statedBox != null;
  }

  /** Tells the user something, once for each input. */
  final void note(long line, String message) {
    if (noted.add(message)) {
      notes.accept(at(line) + ": " + message);
    }
  }

  final Origin at(long line) {
    return new Origin(source, line);
  }

  final DecodedGrid decode(Cells cells) {
    return DecodedGrid.of(cells, options, message -> note(cells.line(), message));
  }

  final Answer answer(Cells cells) {
    String verdict = cells.texts().size() < 16 ? Answers.verdictIn(cells.joined()) : "";
    if (!verdict.isEmpty() || cells.joined().isEmpty()) {
      return new Answer.Absent(at(cells.line()), verdict);
    }
    try {
      DecodedGrid decoded = decode(cells);
      return new Answer.Filled(at(cells.line()), decoded.grid(), decoded.symbols());
    } catch (Flaw flaw) {
      return new Answer.Unreadable(at(flaw.line()), flaw.problem());
    }
  }
}
