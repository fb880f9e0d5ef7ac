package sudokulab.command.stress.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import sudokulab.backend.spi.BatchSearch;
import sudokulab.command.stress.Counterexample;
import sudokulab.command.stress.Failure;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.io.Symbols;
import sudokulab.io.report.Block;
import sudokulab.run.Fault;
import sudokulab.solver.Verdict;

/** What every report says about one fault. */
final class Evidence {
  private Evidence() {}

  /** Returns what the solver did, in words that follow its name. It may take several lines. */
  static String reason(Failure failure) {
    String remark = failure.result().message();
    String reason = "failed: " + remark;
    if (failure.fault() != null) {
      reason = failure.fault().reason();
    } else if (failure.isTimeOut()) {
      reason = remark.isEmpty() ? "gave no answer within the time limit" : remark;
    }
    return reason.lines().map(Printable::of).collect(Collectors.joining("\n"));
  }

  /** Returns where a fault was found, its grids, and the command that shows it again. */
  static List<Block> of(Counterexample example, String command) {
    List<Block> blocks = new ArrayList<>(List.of(Block.Text.of(history(example))));
    blocks.addAll(grids(example.failure()));
    blocks.add(Block.Text.of("To reproduce it:\n  " + command));
    return blocks;
  }

  private static String history(Counterexample example) {
    int before = example.original().puzzle().givens().filledCount();
    int after = example.failure().puzzle().givens().filledCount();
    String found = "Found in " + Printable.of(example.original().origin());
    String shrunk =
        after < before
            ? ", and shrunk from " + Figures.plural(before, "given") + " to " + after + "."
            : ".";
    String purpose =
        example.failure().truth() == Verdict.UNIQUE
            ? ", for the fault or to keep one solution"
            : "";
    return found
        + switch (example.shrinking()) {
          case MINIMAL -> shrunk + (after > 0 ? " Each given is needed" + purpose + "." : "");
          case CUT_SHORT -> shrunk + " A smaller puzzle may show it too.";
          case NOT_REPEATED ->
              ". This puzzle alone does not show the fault. It depends on the earlier"
                  + " puzzles, or on chance.";
        }
        + (example.failure().isTimeOut()
                && !example.failure().result().message().contains(BatchSearch.ASLEEP)
            ? " It may hang, or it may only be slow. Try a longer --timeout to find out."
            : "");
  }

  /** Returns the puzzle, the solver's answer, and a solution that it missed, where they exist. */
  private static List<Block> grids(Failure failure) {
    List<Block> grids = new ArrayList<>();
    grids.add(
        picture(failure, "The puzzle" + truth(failure), failure.puzzle().givens(), List.of()));
    Fault fault = failure.fault();
    if (fault == null || fault.evidence() == null) {
      return grids;
    }
    if (fault.kind() == Fault.Kind.MISSED_SOLUTION) {
      failure.result().solutions().stream()
          .findFirst()
          .ifPresent(own -> grids.add(picture(failure, "Its answer", own, List.of())));
      grids.add(picture(failure, "A solution that it missed", fault.evidence(), List.of()));
    } else {
      grids.add(picture(failure, "Its answer", fault.evidence(), fault.cells()));
    }
    return grids;
  }

  private static Block picture(Failure failure, String caption, Grid grid, List<Integer> marked) {
    Puzzle puzzle = failure.puzzle();
    return new Block.Picture(caption + ":", puzzle, grid, Symbols.standard(puzzle.size()), marked);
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
}
