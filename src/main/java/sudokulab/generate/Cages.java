package sudokulab.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;

/** Covers a full grid with killer cages: joined cells whose digits differ. */
final class Cages {
  private static final int SMALLEST = 2;
  private static final int LARGEST = 5;

  private Cages() {}

  /** Grows each cage to a random size. A cell that is hemmed in joins a neighbour, if it can. */
  static List<Cage> draw(Grid solution, Random random) {
    int largest = Math.min(LARGEST, solution.size() - 1);
    Map<Integer, List<Integer>> cageOf = new HashMap<>();
    for (int first : RandomChoices.order(solution.cellCount(), random)) {
      if (!cageOf.containsKey(first)) {
        int wanted = SMALLEST + random.nextInt(largest - SMALLEST + 1);
        List<Integer> cage = grow(first, wanted, solution, cageOf, random);
        for (int next : Neighbours.of(first, solution.size())) {
          List<Integer> other = cageOf.getOrDefault(next, cage);
          if (cage.size() == 1 && other.size() < largest && fits(first, other, solution)) {
            other.add(first);
            cageOf.put(first, other);
            break;
          }
        }
      }
    }
    return IntStream.range(0, solution.cellCount())
        .mapToObj(cell -> cageOf.getOrDefault(cell, List.of()).stream().sorted().toList())
        .distinct()
        .map(cells -> new Cage(cells.stream().mapToInt(solution::digit).sum(), cells))
        .toList();
  }

  private static List<Integer> grow(
      int first, int wanted, Grid solution, Map<Integer, List<Integer>> cageOf, Random random) {
    List<Integer> cage = new ArrayList<>();
    int[] choices = {first};
    while (choices.length > 0 && cage.size() < wanted) {
      int chosen = choices[random.nextInt(choices.length)];
      cage.add(chosen);
      cageOf.put(chosen, cage);
      choices =
          cage.stream()
              .flatMapToInt(cell -> Arrays.stream(Neighbours.of(cell, solution.size())))
              .filter(next -> !cageOf.containsKey(next) && fits(next, cage, solution))
              .toArray();
    }
    return cage;
  }

  private static boolean fits(int cell, List<Integer> cage, Grid solution) {
    return cage.stream().noneMatch(other -> solution.digit(other) == solution.digit(cell));
  }
}
