package sudokulab.explain.technique;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Grid;
import sudokulab.io.Symbols;

/** Names cells and digits in a sentence, with digits in the symbols of the input. */
public record Words(Symbols symbols) {
  private static final Grid ANY_GRID = Grid.empty(ClassicHouses.SIZE);

  public String cell(int cell) {
    return ANY_GRID.cellName(cell);
  }

  String cells(List<Integer> cells) {
    return list(cells.stream().map(this::cell).toList());
  }

  public String digit(int digit) {
    return symbols.symbol(digit);
  }

  public String digits(long set) {
    return list(Arrays.stream(Candidates.digits(set)).mapToObj(this::digit).toList());
  }

  /** Returns "r1c2 is 5". */
  String fact(Candidate candidate) {
    return cell(candidate.cell()) + " is " + digit(candidate.digit());
  }

  /** Returns the whole of a deduction: its reason, then what to do. */
  public String sentence(Deduction deduction) {
    if (!deduction.placed().isEmpty()) {
      return deduction.reason() + ", so " + fact(deduction.placed().get(0)) + ".";
    }
    Map<Integer, List<Integer>> cellsByDigit = new TreeMap<>();
    for (Candidate wrong : deduction.removed()) {
      cellsByDigit.computeIfAbsent(wrong.digit(), digit -> new ArrayList<>()).add(wrong.cell());
    }
    List<String> removals = new ArrayList<>();
    cellsByDigit.forEach(
        (digit, cells) ->
            removals.add(digit(digit) + " from " + cells(cells.stream().sorted().toList())));
    return deduction.reason() + ", so remove " + String.join("; ", removals) + ".";
  }

  /** Returns "a", "a and b" or "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
