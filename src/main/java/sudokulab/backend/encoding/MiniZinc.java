package sudokulab.backend.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import sudokulab.backend.spi.StatedRules;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * A MiniZinc model such as models/sudoku.mzn, which becomes a whole problem when a puzzle's data
 * follow it.
 *
 * @param text the model, without any example at its end
 * @param parameters those of the {@link #PARAMETERS} that it declares
 */
public record MiniZinc(String fileName, String text, Set<String> parameters) {
  /** The data that we can give to a model. */
  public static final List<String> PARAMETERS =
      List.of("n", "given", "box", "extra_houses", "cage_sum", "cage");

  private static final String DATA_FOLLOWS = "% The puzzle.";

  /** A model with this comment lets us add constraints on its {@code grid}. */
  private static final String TAKES_OTHER_RULES = "% Sudoku Lab adds any other rule.";

  /** Returns models/sudoku.mzn. */
  public static MiniZinc standard() {
    try (InputStream in = MiniZinc.class.getResourceAsStream("sudoku.mzn")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return new MiniZinc("sudoku.mzn", withoutExample(text), Set.copyOf(PARAMETERS));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a file's text up to the line that starts its example, if it has one. */
  public static String withoutExample(String file) {
    int end = file.indexOf("\n" + DATA_FOLLOWS);
    return (end < 0 ? file : file.substring(0, end)) + "\n";
  }

  /** A model handles the rules whose data it declares. */
  public boolean supports(Rules rules) {
    boolean usualBoxes = !rules.isJigsaw() && rules.boxHeight() == rules.boxWidth();
    return (parameters.contains("n") || rules.size() == 9)
        && (parameters.contains("box") || usualBoxes)
        && (parameters.contains("extra_houses") || extraHouses(rules).isEmpty())
        && stated().cover(rules);
  }

  /** Writes the model, the puzzle's data, and constraints for the rules that the model leaves. */
  public void write(Puzzle puzzle, PrintWriter out, Runnable timeCheck) {
    Rules rules = puzzle.rules();
    int size = rules.size();
    int[] cageOf = new int[rules.cellCount()];
    List<Integer> sums = new ArrayList<>();
    for (Cage cage : rules.cages()) {
      sums.add(cage.sum());
      cage.cells().forEach(cell -> cageOf[cell] = sums.size());
    }
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("n", size);
    data.put("given", matrix(size, puzzle.givens()::digit));
    data.put("box", matrix(size, cell -> rules.region(cell) + 1));
    data.put("extra_houses", extraHouses(rules).stream().map(MiniZinc::set).toList());
    data.put("cage_sum", sums);
    data.put("cage", matrix(size, cell -> cageOf[cell]));
    data.keySet().retainAll(parameters);

    out.print(text + DATA_FOLLOWS + "\n");
    data.forEach((name, value) -> out.print(name + " = " + value + ";\n"));
    if (stated().leavesOthers(rules)) {
      new MiniZincPrimitives(size, out, timeCheck).write(stated().lowerOthers(rules, timeCheck));
    }
  }

  private StatedRules stated() {
    boolean cages = parameters.containsAll(List.of("cage", "cage_sum"));
    return new StatedRules(
        cages ? Set.of(StatedRules.CAGES) : Set.of(), text.contains(TAKES_OTHER_RULES));
  }

  private static List<House> extraHouses(Rules rules) {
    return rules.houses().subList(3 * rules.size(), rules.houses().size());
  }

  private static String matrix(int size, IntUnaryOperator valueOfCell) {
    StringBuilder text = new StringBuilder("[");
    for (int cell = 0; cell < size * size; cell++) {
      text.append(cell % size == 0 ? "|\n  " : ", ").append(valueOfCell.applyAsInt(cell));
    }
    return text.append("|]").toString();
  }

  private static String set(House house) {
    return Arrays.stream(house.cells())
        .mapToObj(cell -> Integer.toString(cell + 1))
        .collect(Collectors.joining(", ", "\n  {", "}"));
  }
}
