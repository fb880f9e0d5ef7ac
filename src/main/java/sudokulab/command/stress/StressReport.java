package sudokulab.command.stress;

import java.util.List;
import java.util.stream.Collectors;
import sudokulab.grid.Grid;
import sudokulab.grid.Verifier;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.write.Drawing;
import sudokulab.run.Fault;

/**
 * Puts the outcome of a stress run into words.
 *
 * @param name the solver's name
 */
public record StressReport(String name, Reproduction reproduction, boolean colour) {
  /** Returns the report, in lines that each end with a newline. */
  public String text(StressResult outcome, boolean interrupted) {
    if (outcome instanceof StressResult.Failed failed) {
      Failure finding = failed.finding();
      return Printable.of(name)
          + " "
          + charge(finding).lines().map(Printable::of).collect(Collectors.joining("\n"))
          + ("\n" + Printable.of(history(failed)) + "\n")
          + section("The puzzle" + truth(finding), finding, finding.puzzle().givens())
          + evidence(finding)
          + ("\nTo reproduce it:\n  " + reproduction.of(failed) + "\n");
    }
    StressResult.Passed passed = (StressResult.Passed) outcome;
    String skipped =
        passed.unsupported() == 0
            ? ""
            : "; it does not support " + some(passed.unsupported(), "puzzle");
    return Printable.of(name)
        + (passed.passed() == 0 ? " was not tested" : " passed " + some(passed.passed(), "puzzle"))
        + (interrupted ? " before the interrupt" : "")
        + skipped
        + ".\n";
  }

  private static String charge(Failure finding) {
    Fault fault = finding.fault();
    String remark = finding.result().message();
    if (fault != null) {
      return fault.reason();
    }
    if (finding.isTimeOut()) {
      return remark.isEmpty() ? "gave no answer within the time limit" : remark;
    }
    return "failed: " + remark;
  }

  private static String history(StressResult.Failed failed) {
    int before = failed.trial().puzzle().givens().filledCount();
    int after = failed.finding().puzzle().givens().filledCount();
    String found = "Found in " + failed.trial().origin();
    String shrunk =
        after < before ? ", and shrunk from " + some(before, "given") + " to " + after + "." : ".";
    return found
        + switch (failed.shrinking()) {
          case MINIMAL -> shrunk + (after > 0 ? " Each given is needed." : "");
          case CUT_SHORT -> shrunk + " A smaller puzzle may show it too.";
          case NOT_REPEATED ->
              ". Alone, this puzzle does not show it: it takes the puzzles before, or chance.";
        };
  }

  private static String truth(Failure finding) {
    Symbols symbols = Symbols.standard(finding.puzzle().size());
    return switch (finding.truth()) {
      case UNIQUE -> ", which has one solution";
      case MULTIPLE -> ", which has several solutions";
      case NONE -> ", which has no solution, though no givens clash";
      case INVALID ->
          ", whose givens clash ("
              + Verifier.clash(finding.puzzle()).orElseThrow().message(symbols::symbol)
              + ")";
      default -> "";
    };
  }

  private String evidence(Failure finding) {
    Fault fault = finding.fault();
    if (fault == null || fault.evidence() == null) {
      return finding.isTimeOut()
          ? "\nIt may hang, or only be slow: a longer --timeout tells which.\n"
          : "";
    }
    if (fault.kind() != Fault.Kind.MISSED_SOLUTION) {
      return section("Its answer", finding, fault.evidence());
    }
    List<Grid> own = finding.result().solutions();
    return (own.isEmpty() ? "" : section("Its answer", finding, own.get(0)))
        + section("A solution that it missed", finding, fault.evidence());
  }

  private String section(String title, Failure finding, Grid grid) {
    Fault fault = finding.fault();
    List<Integer> marked =
        fault != null && grid.equals(fault.evidence()) ? fault.cells() : List.of();
    Symbols symbols = Symbols.standard(grid.size());
    return "\n" + title + ":\n" + Drawing.draw(finding.puzzle(), grid, symbols, marked, colour);
  }

  private static String some(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
