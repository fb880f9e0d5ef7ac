package sudokulab.io.read;

import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Grid;
import sudokulab.io.Origin;
import sudokulab.io.Symbols;

/**
 * The answers in one input, in order. Where a record has both a puzzle and a solution, the solution
 * is the answer. A verdict in place of a grid, as {@code solve} prints it, keeps its place.
 */
public final class Answers implements AutoCloseable {
  private static final List<String> VERDICTS =
      List.of("none", "invalid", "undecided", "unsupported", "error", "unreadable");
  private static final List<String> WORDS_FOR_NONE =
      List.of(
          "no solution",
          "no solutions",
          "nosolution",
          "unsolvable",
          "impossible",
          "puzzle has no solution",
          "puzzle is not possible");

  private final InputReader<Answer> reader;

  Answers(Source source, ReadOptions options, Consumer<String> notes) {
    this.reader =
        new InputReader<>(source, new AnswerRecords(source.name(), options.withAnswers(), notes));
  }

  /** Opens an input as {@link Entries} does. */
  public Answers(String input, InputStream in, ReadOptions options, Consumer<String> notes) {
    this(Source.of(input, in), options, notes);
  }

  /** Returns the next answer, or null at the end. */
  public @Nullable Answer next() {
    return reader.next();
  }

  @Override
  public void close() {
    reader.close();
  }

  /** Returns the verdict that a text starts with, if it is one that comes with no grid, or "". */
  static String verdictIn(String text) {
    for (String verdict : VERDICTS) {
      if (startsWithWord(text, verdict)) {
        return verdict;
      }
    }
    return WORDS_FOR_NONE.stream().anyMatch(words -> startsWithWord(text, words)) ? "none" : "";
  }

  private static boolean startsWithWord(String text, String word) {
    return text.regionMatches(true, 0, word, 0, word.length())
        && (text.length() == word.length() || ":.,;! \t".indexOf(text.charAt(word.length())) >= 0);
  }

  private static final class AnswerRecords extends RecordQueue<Answer> {
    AnswerRecords(String source, ReadOptions options, Consumer<String> notes) {
      super(source, options, notes);
    }

    @Override
    Answer make(Cells givens, @Nullable Cells answer, StatedRules declared) {
      return answer(answer == null ? givens : answer);
    }

    @Override
    Answer makePlain(Origin origin, Grid givens, @Nullable Grid answer) {
      return new Answer.Filled(origin, answer == null ? givens : answer, Symbols.DIGITS);
    }

    @Override
    Answer makeBad(Origin origin, String problem) {
      return new Answer.Unreadable(origin, problem);
    }

    @Override
    boolean answersOnly() {
      return true;
    }
  }
}
