package sudokulab.io.answers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.grid.Grid;
import sudokulab.io.Printable;
import sudokulab.io.read.DecodedGrid;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.ReadOptions;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.role.GridValues;
import sudokulab.io.read.scan.Found;
import sudokulab.io.read.scan.GridScanner;
import sudokulab.io.read.words.ReplyProse;

/** Finds the answer in a field, whether it stands there bare or in prose. */
public final class Replies {
  private static final Cells DAMAGED = Cells.on(0, List.of());

  private final Cells givens;
  private final int size;
  private final List<String> lines;
  private final int lastWords;

  /** The grids so far, damaged ones included. */
  private final List<Cells> attempts = new ArrayList<>();

  /** The cells of the latest full rows that were part of no whole grid. */
  private final List<String> scattered = new ArrayList<>();

  private Replies(String text, Cells givens) {
    this.givens = givens;
    this.size = givens.side();
    this.lines = text.lines().toList();
    IntPredicate worded = line -> ReplyProse.hasWords(lines.get(line));
    this.lastWords = IntStream.range(0, lines.size()).filter(worded).max().orElse(0);
    GridScanner.scan(text, size).forEach(found -> found.grids().forEach(grid -> add(found, grid)));
  }

  /** A grid, and the line that it starts on, counted from 0. */
  public record Shown(int line, Grid grid) {}

  /** Returns the whole grids of a puzzle's size in a program's output, in order. */
  public static List<Shown> grids(String output, Grid givens) {
    return new Replies(output, Cells.of(0, givens))
        .attempts.stream()
            .filter(cells -> cells.side() == givens.size() && cells.isGrid())
            .flatMap(
                cells ->
                    Stream.ofNullable(DecodedGrid.orNull(cells, ReadOptions.DEFAULT))
                        .map(grid -> new Shown((int) cells.line(), grid)))
            .toList();
  }

  /** Returns an answer's cells or the verdict in their place, or throws a {@link Flaw}. */
  static Cells answer(Value value, Cells givens) {
    String text = value.text();
    int size = givens.side();
    Cells bare = ReplyProse.hasWords(text) ? null : GridValues.cells(value);
    if (bare != null && (!value.isScalar() || bare.side() == size)) {
      return bare;
    }
    String said = ReplyProse.conclusion(text);
    // The last grid counts, unless it restates the puzzle. If it is damaged, no draft stands in.
    List<Cells> grids = new Replies(said, givens).attempts;
    Cells last = grids.stream().reduce((a, b) -> givens.isSameAs(b) ? a : b).orElse(DAMAGED);
    // "None of the rows repeats a digit:" starts like a verdict, but a grid follows.
    if (last.filled() < size * size
        && text.length() < 4000
        && !ReplyProse.verdictIn(text).isEmpty()) {
      return Cells.on(value.line(), List.of(text));
    } else if (last.side() == size) {
      return Cells.on(value.line(), last.texts());
    } else if (bare != null) {
      return bare;
    }
    Flaw.when(
        !grids.isEmpty(), value.line(), "its last grid does not have %s rows of %s", size, size);
    String where = said.length() < text.length() ? " after the reasoning" : "";
    throw new Flaw(value.line(), "found no grid%s in %s", where, Printable.quoted(text.strip()));
  }

  private void add(Found found, Cells cells) {
    boolean atEnd = Collections.max(cells.rowLines()) >= lastWords;
    // Beside a small grid, a count of tokens or a date is long enough, but its digits are too
    // large.
    long large = cells.texts().stream().filter(cell -> !Cells.fits(cell, size)).count();
    int filled = cells.filled();
    // Less than half a grid is a remark, unless the text breaks off in it.
    boolean most = 2 * cells.texts().size() > size * size && filled >= size && 4 * large < filled;
    boolean cutOff = atEnd && large == 0 && filled > (found.aside() ? Math.max(size, 8) : size / 2);
    if (filled == 0 || completesScattered(cells) || onlyChecks(cells, atEnd)) {
      return;
    }
    if (cells.side() == size && found.problem().isEmpty()) {
      attempts.add(cells);
    } else if (most || cutOff) {
      attempts.add(DAMAGED);
    }
  }

  /** Full rows with words between them make a grid, if they keep all the givens. */
  private boolean completesScattered(Cells rows) {
    int count = rows.texts().size();
    scattered.addAll(count % size == 0 && rows.isFull() ? rows.texts() : List.of());
    int kept = count < size * size ? Math.min(scattered.size(), size * size) : 0;
    scattered.subList(0, scattered.size() - kept).clear();
    Cells grid = Cells.on(rows.line(), List.copyOf(scattered));
    boolean complete = givens.filled() >= size && givens.changedBy(grid) == 0;
    if (complete) {
      attempts.add(grid);
      scattered.clear();
    }
    return complete;
  }

  /** Models go through their grid again: by rows, by columns, or as the sorted digits of each. */
  private boolean onlyChecks(Cells cells, boolean atEnd) {
    List<String> before =
        attempts.isEmpty() ? List.of() : attempts.get(attempts.size() - 1).texts();
    boolean labelled = lines.get((int) cells.line()).matches("\\W*(\\p{L}|\\d+[:)]).*");
    if (repeats(cells, before, i -> i)) {
      return labelled && !atEnd;
    }
    boolean sorted = labelled && repeats(cells, cells.texts(), i -> i % size);
    return cells.rowLines().size() > 1
        && (sorted || repeats(cells, before, i -> i % size * size + i / size));
  }

  private static boolean repeats(Cells cells, List<String> grid, IntUnaryOperator place) {
    IntPredicate same = i -> cells.texts().get(i).equals(grid.get(place.applyAsInt(i)));
    return cells.texts().size() <= grid.size()
        && IntStream.range(0, cells.texts().size()).allMatch(same);
  }
}
