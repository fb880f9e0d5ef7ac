package sudokulab.command.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import sudokulab.analysis.Constraints;
import sudokulab.grid.Cage;
import sudokulab.grid.House;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** models/sudoku.mzn, with a puzzle in place of the example that it ends in. */
final class MiniZinc {
  private static final String DATA_FOLLOWS = "% The puzzle.";

  private MiniZinc() {}

  static void write(Puzzle puzzle, PrintWriter out) {
    Rules rules = puzzle.rules();
    int size = rules.size();
    int[] cageOf = new int[rules.cellCount()];
    List<Integer> sums = new ArrayList<>();
    for (Cage cage : rules.cages()) {
      sums.add(cage.sum());
      cage.cells().forEach(cell -> cageOf[cell] = sums.size());
    }
    List<House> extra = rules.houses().subList(3 * size, rules.houses().size());

    out.print(model() + DATA_FOLLOWS + "\nn = " + size + ";\n");
    out.print("given = " + matrix(size, puzzle.givens()::digit) + ";\n");
    out.print("box = " + matrix(size, cell -> rules.region(cell) + 1) + ";\n");
    out.print("extra_houses = " + extra.stream().map(MiniZinc::set).toList() + ";\n");
    out.print("cage_sum = " + sums + ";\n");
    out.print("cage = " + matrix(size, cell -> cageOf[cell]) + ";\n");
    if (!rules.constraints().isEmpty()) {
      new MiniZincPrimitives(size, out).write(Constraints.lower(rules));
    }
  }

  private static String model() {
    try (InputStream in = MiniZinc.class.getResourceAsStream("sudoku.mzn")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return text.substring(0, text.indexOf(DATA_FOLLOWS));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
