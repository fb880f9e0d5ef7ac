package sudokulab.io.read.role;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.read.record.Cells;
import sudokulab.io.read.record.Flaw;
import sudokulab.io.read.record.RawRecord;
import sudokulab.io.read.record.RecordQueue;
import sudokulab.io.read.record.StatedRules;
import sudokulab.io.read.record.Value;
import sudokulab.io.read.words.FieldName;
import sudokulab.io.read.words.ReplyProse;
import sudokulab.io.read.words.Role;
import sudokulab.io.read.words.RuleProse;
import sudokulab.io.read.words.Words;

/**
 * Gives a role to each grid that has no name. It is a puzzle, unless its content ties it to the
 * puzzle before it: as its regions, as the mask of its givens, or as its answer.
 */
public final class BareGrids {
  private static final Pattern VERDICT_COMMENT =
      Pattern.compile("# (unique|multiple|none|invalid):.*");

  private final RecordQueue records;

  /** A title that names a variant holds for all the grids below it. */
  private Value variant = Value.scalar(0, "");

  private String label = "";
  private String puzzleLabel = "";
  private boolean answered;
  private boolean remarked;

  /** A comment with a verdict, such as "# unique: full", says that the next grid is a puzzle. */
  private boolean announced;

  public BareGrids(RecordQueue records) {
    this.records = records;
  }

  /** Returns whether the next line can be a puzzle and nothing else, whatever stands above it. */
  public boolean isIdle() {
    return variant.isEmpty() && !answered && !remarked;
  }

  /** Adds the grids that stand together, with the rest of their line, or throws a {@link Flaw}. */
  public void add(List<Cells> found, String remark, StatedRules around) {
    Cells first = found.get(0);
    String own = labelOf(remark.split("\n", 2)[0]);
    String name = own.isEmpty() ? label : own;
    label = "";
    remarked = false;
    records.remark(first.line(), remark);
    boolean may = records.options.answers() || first.isMask() || first.regions() != null;
    RawRecord.Written last = may && found.size() == 1 && !announced ? lastPuzzle() : null;
    announced = false;
    if (last != null && (first.regions() != null || last.grids().get(0).givensBy(first) != null)) {
      records.dropLast();
      addPuzzle(last, Stream.concat(last.grids().stream(), found.stream()).toList());
    } else if (last != null && records.options.answers() && isAnswer(first, name, last)) {
      addAnswer(last, name, Value.scalar(first.line(), String.join(",", first.texts())));
    } else {
      puzzleLabel = name;
      records.remark(variant.line(), variant.text());
      addPuzzle(new RawRecord.Written(records.at(first.line()), found, around), found);
    }
  }

  private RawRecord.@Nullable Written lastPuzzle() {
    RawRecord.Written last = records.answersOnly ? null : records.last();
    return last == null || last.grids().isEmpty() ? null : last;
  }

  private void addPuzzle(RawRecord.Written record, List<Cells> found) {
    long line = record.origin().line();
    List<Cells> grids = new ArrayList<>();
    StatedRules rules = record.stated();
    boolean mayDraw = !records.answersOnly && (found.size() > 1 || records.count() > 0);
    for (Cells grid : found) {
      Cells givens = grids.isEmpty() ? null : grids.get(0).givensBy(grid);
      if (mayDraw && grid.regions() != null) {
        records.note(line, "the grid of labels was read as the regions of a jigsaw");
        rules = rules.withBase(grid.regions());
      } else if (givens != null) {
        records.note(line, "the grid of 0 and 1 was read as a mask of the givens");
        grids.set(0, givens);
      } else {
        // A puzzle comes before its solution, whichever way they are written.
        grids.add(grids.size() == 1 && isSolvedBy(grid, grids.get(0)) ? 0 : grids.size(), grid);
      }
    }
    Flaw.when(grids.isEmpty(), line, "these cells draw jigsaw regions, but belong to no puzzle");
    Flaw.when(
        grids.size() > 2, line, "found %s grids on one line, expected 2 at most", grids.size());
    if (grids.size() == 2 && !grids.get(1).isFull() && !records.options.answers()) {
      records.note(line, "the second grid on a line counts as its answer, not as a puzzle");
    }
    records.add(record.with(grids, record.fields(), rules));
  }

  private static boolean isSolvedBy(Cells puzzle, Cells other) {
    return other.isFull() && puzzle.isPuzzle() && puzzle.side() == other.side();
  }

  /** Content settles it if it can. Otherwise a label does, or the answers to the puzzles before. */
  private boolean isAnswer(Cells grid, String name, RawRecord.Written last) {
    Cells puzzle = last.grids().get(0);
    FieldName meaning = FieldName.of(name.equals(puzzleLabel) ? "" : name);
    boolean labelled =
        !name.isEmpty() && !name.equals(puzzleLabel) && meaning.role().isAtLeast(Role.REFERENCE);
    boolean due = answered && last.grids().size() == 1 && last.fields().isEmpty();
    boolean fills = puzzle.isFilledInBy(grid);
    boolean likely = grid.isFull() ? fills || due || labelled : fills && due;
    return !puzzle.isFull() && (likely || meaning.isPlace()) && (fills || !isInKey(grid, puzzle));
  }

  /** An answer key may follow all the puzzles, or each solution may stand above its puzzle. */
  private boolean isInKey(Cells grid, Cells puzzle) {
    Predicate<Cells> solved =
        lone ->
            lone.isFull()
                ? puzzle.changedBy(lone) == 0
                : lone.changedBy(grid) == 0 && lone.filled() >= lone.side();
    return grid.isFull()
        && grid.side() > 0
        && puzzle.side() > 0
        && records.loneGrids().stream().anyMatch(solved);
  }

  /**
   * Makes an answer a field of its puzzle's record, so that its label tells it from a reference.
   */
  private void addAnswer(RawRecord.Written last, String name, Value answer) {
    Value fields = last.fields();
    for (Cells second : last.grids().subList(1, last.grids().size())) {
      fields =
          fields.and("solution", Value.scalar(second.line(), String.join(",", second.texts())));
    }
    String key =
        !name.isEmpty() && FieldName.of(name).role().isAtLeast(Role.REFERENCE) ? name : "answer";
    int count = fields.keys().size();
    if (count > 0
        && fields.keys().get(count - 1).equals(key)
        && !fields.values().get(count - 1).text().matches("(\\S{0,2},){15,}+.*")) {
      // The words that led up to the grid make way for it.
      fields =
          Value.object(
              fields.line(),
              fields.keys().subList(0, count - 1),
              fields.values().subList(0, count - 1));
    }
    key += fields.keys().contains(key) ? "." + fields.keys().size() : "";
    records.dropLast();
    records.add(last.with(last.grids().subList(0, 1), fields.and(key, answer), last.stated()));
    answered = true;
  }

  /** Keeps a comment, or the words beside a row. */
  public void addRemark(long line, String text) {
    records.remark(line, text);
    remarked = true;
    announced = VERDICT_COMMENT.matcher(text).matches();
  }

  /** Takes a line with no grid as an answer, and returns true, if it is a verdict or a reply. */
  private boolean addWordedAnswer(long line, String text, String name) {
    RawRecord.Written last = records.options.answers() ? lastPuzzle() : null;
    String said = text.replaceFirst("^[^:]*:", "").strip();
    FieldName meaning = FieldName.of(name);
    boolean due = last != null && (meaning.isPlace() || (answered && last.fields().isEmpty()));
    boolean verdict = due && !ReplyProse.verdictIn(text).isEmpty();
    // A model's reply keeps its place even with no grid, so that the reference is not marked
    // instead.
    boolean reply = meaning.isPlace() && meaning.role() == Role.PREDICTION;
    boolean denial = answered && Words.joined(said).startsWith("no solution");
    if (last != null && (verdict || (text.contains(":") && (reply || denial)))) {
      addAnswer(last, name, Value.scalar(line, said));
      return true;
    }
    return false;
  }

  /** Reads a line with no grid. It may label the next grid, name a variant, or be an answer. */
  public void addTitle(long line, String text) {
    String name = text.contains(":") ? labelOf(text.split(":", 2)[0]) : label;
    addRemark(line, text);
    if (addWordedAnswer(line, text, name)) {
      label = ReplyProse.verdictIn(text).isEmpty() ? name : "";
      return;
    }
    label = text.matches("[^:]*:\\W*|(\\W*+[^\\s:]++){1,3}") ? labelOf(text) : "";
    if (!RuleProse.variantIn(text).isEmpty()) {
      variant = Value.scalar(line, text);
    } else if (Words.CLASSIC.has(label.replaceFirst(" (sudoku|puzzle)s?$", ""))) {
      variant = Value.scalar(0, "");
    } else if (lastPuzzle() != null && RuleProse.mayStateRule(text)) {
      records.note(line, "the text " + Printable.quoted(text) + " after a puzzle was not read");
    }
  }

  /** Returns the last few words of a text, without the numbers that tell its uses apart. */
  private static String labelOf(String text) {
    List<String> words =
        Characters.split(text.toLowerCase(Locale.ROOT), c -> !Character.isLetter(c));
    return String.join(" ", words.subList(Math.max(0, words.size() - 3), words.size()));
  }
}
