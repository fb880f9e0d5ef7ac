package sudokulab.io.read;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;

/** Makes an {@link Entry} of each record. */
final class Interpreter extends RecordQueue<Entry> {
  private @Nullable Rules lastRules;
  private @Nullable StatedRules lastDeclared;
  private @Nullable ReadOptions lastOptions;

  Interpreter(String source, ReadOptions options, Consumer<String> notes) {
    super(source, options, notes);
  }

  @Override
  Entry make(Cells givens, @Nullable Cells answer, StatedRules declared) {
    DecodedGrid decoded = decode(givens);
    Rules rules;
    try {
      rules = rules(declared, decoded.grid().size());
    } catch (IllegalArgumentException e) {
      throw new Flaw(givens.line(), e.getMessage() + givens.lostZeros());
    }
    return new Entry.Good(
        at(givens.line()),
        new Puzzle(rules, decoded.grid()),
        decoded.symbols(),
        declared.base() == null && options().box() == null,
        answer != null && options().answers() ? answer(answer) : null);
  }

  @Override
  Entry makePlain(Origin origin, Grid givens, @Nullable Grid answer) {
    return new Entry.Good(
        origin,
        new Puzzle(rules(StatedRules.NOTHING, 9), givens),
        Symbols.DIGITS,
        true,
        answer == null ? null : new Answer.Filled(origin, answer, Symbols.DIGITS));
  }

  /** Rules are slow to build, and nearly always those of the record before. */
  @SuppressWarnings("ReferenceEquality")
  private Rules rules(StatedRules declared, int size) {
    Rules rules = lastRules;
    boolean same =
        lastOptions == options() && (lastDeclared == declared || declared.equals(lastDeclared));
    if (rules == null || !same || rules.size() != size) {
      rules = declared.rules(size, options());
      lastRules = rules;
      lastDeclared = declared;
      lastOptions = options();
    }
    return rules;
  }

  @Override
  Entry makeBad(Origin origin, String problem) {
    return new Entry.Bad(origin, problem);
  }

  @Override
  boolean answersOnly() {
    return false;
  }
}
