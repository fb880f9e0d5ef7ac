package sudokulab.command.stress;

import java.util.List;
import java.util.stream.Collectors;
import sudokulab.grid.Grid;
import sudokulab.grid.Verifier;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.write.Drawing;
import sudokulab.run.Fault;

/**
 * Puts the result of a stress run into words.
 *
 * @param name the solver's name
 */
public record StressReport(String name, Reproduction reproduction, boolean colour) {
  /** Returns the report, in lines that each end with a newline. */
  public String text(StressResult result, boolean interrupted) {
    if (result instanceof StressResult.Failed failed) {
      Failure failure = failed.failure();
      return Printable.of(name)
          + " "
          + whatWentWrong(failure).lines().map(Printable::of).collect(Collectors.joining("\n"))
          + ("\n" + Printable.of(history(failed)) + "\n")
          + section("The puzzle" + truth(failure), failure, failure.puzzle().givens())
          + evidence(failure)
          + ("\nTo reproduce it:\n  " + reproduction.of(failed) + "\n");
    }
    StressResult.Passed passed = (StressResult.Passed) result;
    String skipped =
        passed.unsupported() == 0
            ? ""
            : "; it does not support " + Figures.plural(passed.unsupported(), "puzzle");
    return Printable.of(name)
        + (passed.passed() == 0
            ? " was not tested"
            : " passed " + Figures.plural(passed.passed(), "puzzle"))
        + (interrupted ? " before the interrupt" : "")
        + skipped
        + ".\n";
  }

  private static String whatWentWrong(Failure failure) {
    Fault fault = failure.fault();
    String remark = failure.result().message();
    if (fault != null) {
      return fault.reason();
    }
    if (failure.isTimeOut()) {
      return remark.isEmpty() ? "gave no answer within the time limit" : remark;
    }
    return "failed: " + remark;
  }

  private static String history(StressResult.Failed failed) {
    int before = failed.original().puzzle().givens().filledCount();
    int after = failed.failure().puzzle().givens().filledCount();
    String found = "Found in " + failed.original().origin();
    String shrunk =
        after < before
            ? ", and shrunk from " + Figures.plural(before, "given") + " to " + after + "."
            : ".";
    return found
        + switch (failed.shrinking()) {
          case MINIMAL -> shrunk + (after > 0 ? " Each given is needed." : "");
          case CUT_SHORT -> shrunk + " A smaller puzzle may show it too.";
          case NOT_REPEATED ->
              ". Alone, this puzzle does not show it: it takes the puzzles before, or chance.";
        };
  }

  private static String truth(Failure failure) {
    Symbols symbols = Symbols.standard(failure.puzzle().size());
    return switch (failure.truth()) {
      case UNIQUE -> ", which has one solution";
      case MULTIPLE -> ", which has several solutions";
      case NONE -> ", which has no solution, though no givens clash";
      case INVALID ->
          ", whose givens clash ("
              + Verifier.clash(failure.puzzle()).orElseThrow().message(symbols::symbol)
              + ")";
      default -> "";
    };
  }

  private String evidence(Failure failure) {
    Fault fault = failure.fault();
    if (fault == null || fault.evidence() == null) {
      return failure.isTimeOut()
          ? "\nIt may hang, or only be slow: a longer --timeout tells which.\n"
          : "";
    }
    if (fault.kind() != Fault.Kind.MISSED_SOLUTION) {
      return section("Its answer", failure, fault.evidence());
    }
    List<Grid> own = failure.result().solutions();
    return (own.isEmpty() ? "" : section("Its answer", failure, own.get(0)))
        + section("A solution that it missed", failure, fault.evidence());
  }

  private String section(String title, Failure failure, Grid grid) {
    Fault fault = failure.fault();
    List<Integer> marked =
        fault != null && grid.equals(fault.evidence()) ? fault.cells() : List.of();
    Symbols symbols = Symbols.standard(grid.size());
    return "\n" + title + ":\n" + Drawing.draw(failure.puzzle(), grid, symbols, marked, colour);
  }
}
