package sudokulab.backend.external;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;

/**
 * Finds a solution that prompts, row numbers or an odd frame hide from the readers of puzzle files.
 * It may try any stretch of numerals, because the verifier never passes one by luck.
 */
final class BuriedSolution {
  private static final Pattern NUMERALS = Pattern.compile("\\d+");

  private BuriedSolution() {}

  /** Tries the numerals as they come, then those at the end of each line, then at its start. */
  static Optional<Grid> in(String text, Puzzle puzzle) {
    int size = puzzle.size();
    List<List<Integer>> words = new ArrayList<>();
    List<List<Integer>> ends = new ArrayList<>();
    List<List<Integer>> starts = new ArrayList<>();
    for (String line : text.lines().toList()) {
      List<Integer> digits = new ArrayList<>();
      for (String word : NUMERALS.matcher(line).results().map(MatchResult::group).toList()) {
        List<Integer> cells = cells(word, size);
        words.add(cells);
        digits.addAll(cells);
      }
      // A row may have a label or a prompt beside it, but no cell too many.
      if (digits.size() >= size && line.chars().anyMatch(c -> !Character.isDigit(c))) {
        ends.add(digits.subList(digits.size() - size, digits.size()));
        starts.add(digits.subList(0, size));
      }
    }
    return among(words, puzzle).or(() -> among(ends, puzzle)).or(() -> among(starts, puzzle));
  }

  private static List<Integer> cells(String word, int size) {
    return size > 9 && word.length() == 2
        ? List.of(Integer.parseInt(word))
        : word.chars().mapToObj(numeral -> numeral - '0').toList();
  }

  /** The pieces must be of one length, or a count could complete a grid that lacks a cell. */
  private static Optional<Grid> among(List<List<Integer>> pieces, Puzzle puzzle) {
    int cells = puzzle.rules().cellCount();
    int alike = 0;
    for (int at = 0; at < pieces.size(); at++) {
      List<Integer> piece = pieces.get(at);
      boolean fits = piece.stream().allMatch(digit -> digit > 0 && digit <= puzzle.size());
      alike = !fits ? 0 : alike > 0 && piece.size() == pieces.get(at - 1).size() ? alike + 1 : 1;
      if (cells % piece.size() == 0 && alike >= cells / piece.size()) {
        List<List<Integer>> stretch = pieces.subList(at + 1 - cells / piece.size(), at + 1);
        Grid grid = Grid.of(stretch.stream().flatMap(List::stream).mapToInt(d -> d).toArray());
        if (Verifier.check(puzzle, grid).isEmpty()) {
          return Optional.of(grid);
        }
      }
    }
    return Optional.empty();
  }
}
