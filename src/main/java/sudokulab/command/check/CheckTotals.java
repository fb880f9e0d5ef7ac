package sudokulab.command.check;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.io.Figures;
import sudokulab.io.report.Cell;
import sudokulab.io.report.Table;
import sudokulab.run.Witnesses;
import sudokulab.solver.Verdict;

/** The totals of a run, and what they mean for its exit code. */
public final class CheckTotals {
  private final Counts<Verdict> verdicts = new Counts<>(Verdict.class);
  private final Counts<Mark> marks = new Counts<>(Mark.class);
  private long puzzles;
  private long unreadable;
  private long disagreed;
  private long unconfirmed;
  private long independent;
  private long oneEngine;
  private final BitSet deciders = new BitSet();
  private boolean unequal;
  private boolean skipped;
  private long wrongReferences;
  private final ScoreSummary scores;

  CheckTotals(@Nullable String by) {
    scores = new ScoreSummary(by);
  }

  ScoreSummary scores() {
    return scores;
  }

  void add(CheckResult result) {
    puzzles++;
    if (result instanceof CheckResult.Checked checked) {
      verdicts.add(checked.decision().verdict(), 1);
      marks.add(checked.marked().mark(), 1);
      scores.add(checked);
      wrongReferences += checked.hasWrongReference() ? 1 : 0;
      disagreed += checked.decision().faults().isEmpty() ? 0 : 1;
      unconfirmed += checked.decision().failures().isEmpty() ? 0 : 1;
      add(checked.decision().witnesses());
    } else {
      unreadable++;
    }
  }

  private void add(Witnesses witnesses) {
    independent += witnesses.independent() ? 1 : 0;
    oneEngine += witnesses.restOnOneEngine() ? 1 : 0;
    for (int backend = 0; backend < witnesses.all().size(); backend++) {
      if (witnesses.all().get(backend).verdict().isDecided()) {
        deciders.set(backend);
      }
    }
  }

  void lengthsDiffer() {
    unequal = true;
  }

  void answerSkipped() {
    skipped = true;
  }

  long puzzles() {
    return puzzles;
  }

  /**
   * Returns whether an answer, a reference or a backend is wrong, or a puzzle is not unique. Where
   * the files differ in length, an answer that does not fit the givens may just belong to another
   * puzzle.
   */
  public boolean foundWrong() {
    long mispaired =
        unequal
            ? count(Mark.CHANGES_GIVEN) + count(Mark.WRONG_SIZE) + count(Mark.DENIES_SOLUTION)
            : 0;
    return wrong()
            - mispaired
            + count(Verdict.MULTIPLE)
            + unsolvable()
            + disagreed
            + wrongReferences
        > 0;
  }

  /**
   * Returns whether a record could not be read, an answer was skipped, or the files differ in
   * length.
   */
  public boolean foundBadInput() {
    return unequal || skipped || scores.lacksField() || unreadable + count(Mark.UNREADABLE) > 0;
  }

  /** Returns whether a puzzle lacks an answer, a verdict or its confirmation. */
  public boolean foundUnanswered() {
    return undecided() + unconfirmed + count(Mark.MISSING) > 0;
  }

  /** Returns the totals under their names in JSON. */
  Map<String, Object> totals() {
    Map<String, Object> totals = new LinkedHashMap<>();
    totals.put("puzzles", puzzles);
    totals.put("unique", count(Verdict.UNIQUE));
    totals.put("multiple", count(Verdict.MULTIPLE));
    totals.put("unsolvable", unsolvable());
    totals.put("undecided", undecided());
    totals.put("unreadable", unreadable);
    totals.put("right", count(Mark.RIGHT));
    totals.put("wrong", wrong());
    totals.put("missing", missing());
    totals.put("unreadableAnswers", count(Mark.UNREADABLE));
    totals.put("disagreed", disagreed);
    totals.put("unconfirmed", unconfirmed);
    totals.put("independent", independent);
    totals.put("wrongReferences", wrongReferences);
    return totals;
  }

  /** Returns the verdicts as a table, for a report that has no answers to score. */
  Table table() {
    List<Long> counts =
        List.of(
            puzzles,
            count(Verdict.UNIQUE),
            count(Verdict.MULTIPLE),
            unsolvable(),
            undecided(),
            unreadable);
    return new Table(
        0,
        List.of("puzzles", "unique", "not unique", "no solution", "undecided", "unreadable"),
        List.of(counts.stream().map(count -> Cell.figure(Figures.count(count))).toList()));
  }

  /** Returns the totals for a person, on one line. */
  String sentence(List<NamedBackend> backends) {
    String found =
        list(
            part(count(Verdict.UNIQUE), "unique"),
            part(count(Verdict.MULTIPLE), "not unique"),
            part(unsolvable(), "with no solution"),
            part(undecided(), "undecided"),
            part(unreadable, "unreadable"));
    String answers =
        list(
            part(count(Mark.RIGHT), "right"),
            part(wrong(), "wrong"),
            part(missing(), "missing"),
            part(count(Mark.UNREADABLE), "unreadable"));
    String doubts = list(part(disagreed, "disagreed"), part(unconfirmed, "unconfirmed"));
    String names =
        deciders.stream()
            .mapToObj(i -> backends.get(i).fullName())
            .collect(Collectors.joining(", "));
    String support =
        (doubts.isEmpty() ? " Confirmed by " + names + "." : " Verdicts: " + doubts + ".")
            + (oneEngine == 0
                ? ""
                : " There is no independent check for "
                    + Figures.plural(oneEngine, "puzzle")
                    + ".");
    return (Figures.plural(puzzles, "puzzle") + (found.isEmpty() ? "." : ": " + found + "."))
        + (answers.isEmpty() ? " No answers were checked." : " Answers: " + answers + ".")
        + (wrongReferences == 0 ? "" : " References: " + wrongReferences + " wrong.")
        + ((backends.size() > 1 && puzzles > unreadable) || disagreed > 0 ? support : "");
  }

  private static String part(long count, String what) {
    return count == 0 ? "" : count + " " + what;
  }

  private static String list(String... parts) {
    return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }

  private long wrong() {
    return Arrays.stream(Mark.values()).filter(Mark::isWrong).mapToLong(this::count).sum();
  }

  private long missing() {
    return count(Mark.MISSING) + count(Mark.UNPAIRED);
  }

  private long unsolvable() {
    return count(Verdict.NONE) + count(Verdict.INVALID);
  }

  private long undecided() {
    return count(Verdict.UNDECIDED) + count(Verdict.UNSUPPORTED) + count(Verdict.ERROR);
  }

  private long count(Mark mark) {
    return marks.of(mark);
  }

  private long count(Verdict verdict) {
    return verdicts.of(verdict);
  }
}
