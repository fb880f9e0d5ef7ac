package sudokulab.prove;

import java.nio.file.Path;
import sudokulab.grid.Grid;
import sudokulab.grid.Verifier;
import sudokulab.io.Printable;
import sudokulab.io.Shell;
import sudokulab.io.read.Entry;
import sudokulab.solver.Result;
import sudokulab.solver.Verdict;

/** Tells a person what was proved, and how to check it without this program. */
public final class ProofText {
  private ProofText() {}

  /** Returns the verdict, any solutions, and the command for drat-trim if there is a proof. */
  public static String of(Entry.Good entry, Result result, Proof proof) {
    StringBuilder text = new StringBuilder(sentence(entry, result)).append('\n');
    for (Grid solution : result.solutions()) {
      text.append(entry.symbols().line(solution)).append('\n');
    }
    if (proof.drat().toFile().exists()) {
      text.append("The proof passed our checker. To check it with another:\n");
      text.append("  drat-trim " + argument(proof.formula()) + " " + argument(proof.drat()) + "\n");
    }
    if (result.verdict() == Verdict.UNDECIDED && !proof.formula().toFile().exists()) {
      text.append("The formula is too large to be written in that time.\n");
    }
    return text.toString();
  }

  private static String sentence(Entry.Good entry, Result result) {
    return switch (result.verdict()) {
      case UNIQUE -> "unique: this is the only solution.";
      case MULTIPLE -> "multiple: here are two solutions, which need no proof.";
      case NONE ->
          Verifier.clash(entry.puzzle())
              .map(clash -> "none: the givens have " + clash.message(entry.symbols()::symbol) + ".")
              .orElse("none: there is no solution.");
      case UNSUPPORTED -> "unsupported: " + Printable.of(result.message());
      case ERROR -> "error: " + Printable.of(result.message());
      default -> "undecided: time ran out before a proof was found and checked; raise --timeout.";
    };
  }

  private static String argument(Path file) {
    return Shell.quote((file.toString().startsWith("-") ? "./" : "") + file);
  }
}
