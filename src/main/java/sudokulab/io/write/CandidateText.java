package sudokulab.io.write;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import sudokulab.analysis.Candidates;
import sudokulab.grid.Rules;
import sudokulab.io.Symbols;

/** Writes the candidates of every cell, each as a set with bit {@code d - 1} for digit d. */
public final class CandidateText {
  private CandidateText() {}

  /** Returns nine places for each cell of a 9x9. In other sizes, spaces separate the cells. */
  public static String line(long[] candidates, Symbols symbols) {
    int size = (int) Math.sqrt(candidates.length);
    if (size != 9) {
      return Arrays.stream(candidates)
          .mapToObj(set -> cell(set, symbols, size))
          .collect(Collectors.joining(" "));
    }
    StringBuilder line = new StringBuilder();
    for (long set : candidates) {
      for (int digit = 1; digit <= size; digit++) {
        line.append(symbols.symbol((set & Candidates.only(digit)) == 0 ? 0 : digit));
      }
    }
    return line.toString();
  }

  /** Returns a pencil-mark grid, with each column as narrow as it can be. */
  public static String grid(Rules rules, long[] candidates, Symbols symbols) {
    int size = rules.size();
    int height = rules.isJigsaw() ? size : rules.boxHeight();
    int width = rules.isJigsaw() ? size : rules.boxWidth();
    List<String> cells =
        Arrays.stream(candidates).mapToObj(set -> cell(set, symbols, size)).toList();
    int[] room = new int[size];
    for (int cell = 0; cell < cells.size(); cell++) {
      room[cell % size] = Math.max(room[cell % size], cells.get(cell).length());
    }
    StringBuilder text = new StringBuilder(Drawing.caption(rules));
    String border = "";
    for (int row = 0; row < size; row++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < size; column++) {
        String cell = cells.get(row * size + column);
        line.append(column % width == 0 ? "| " : "").append(cell);
        line.append(" ".repeat(room[column] + 1 - cell.length()));
      }
      border = line.toString().replaceAll("[^|]", "-").replace('|', '+') + "+\n";
      text.append(row % height == 0 ? border : "").append(line).append("|\n");
    }
    return text + border + RuleList.text(rules);
  }

  private static String cell(long set, Symbols symbols, int size) {
    return Arrays.stream(Candidates.digits(set))
        .mapToObj(symbols::symbol)
        .collect(Collectors.joining(symbols.symbol(size).length() > 1 ? "," : ""));
  }
}
