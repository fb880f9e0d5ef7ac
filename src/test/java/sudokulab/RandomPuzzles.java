package sudokulab;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import sudokulab.grid.Cage;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.grid.Verifier;

/** Seeded puzzles of every kind: unique, ambiguous, unsolvable and clashing, under any rules. */
public final class RandomPuzzles {
  private RandomPuzzles() {}

  /** Thins a full grid, and half of the time adds a digit that may not belong. */
  public static Puzzle classic(int size, double density, Random random) {
    Puzzle puzzle =
        Puzzle.classic(Samples.thinned(Samples.solution(size, random), density, random));
    return random.nextBoolean() ? puzzle : misprinted(puzzle, random);
  }

  /** Returns a puzzle under a random mix of the four variants. */
  public static Puzzle variant(int size, double density, Random random) {
    Grid full = Samples.solution(size, random);
    Rules rules = random.nextBoolean() ? Rules.classic(size) : jigsaw(full, random);
    boolean extraHouses = random.nextInt(3) == 0;
    if (extraHouses) {
      rules = size == 6 || random.nextBoolean() ? rules.withDiagonals() : rules.withWindows();
    }
    if (random.nextBoolean()) {
      rules = rules.withCages(cages(full, random));
    }
    return new Puzzle(rules, Samples.thinned(full, extraHouses ? density / 2 : density, random));
  }

  /** Returns cages over runs of cells in reading order, which the full grid satisfies. */
  public static List<Cage> cages(Grid full, Random random) {
    List<Cage> cages = new ArrayList<>();
    int cell = 0;
    while (cell < full.cellCount()) {
      Map<Integer, Integer> cellOf = new LinkedHashMap<>();
      int length = 1 + random.nextInt(4);
      while (cellOf.size() < length
          && cell < full.cellCount()
          && !cellOf.containsKey(full.digit(cell))) {
        cellOf.put(full.digit(cell), cell++);
      }
      if (random.nextInt(5) > 0) {
        cages.add(
            new Cage(
                cellOf.keySet().stream().mapToInt(digit -> digit).sum(),
                List.copyOf(cellOf.values())));
      }
    }
    return cages;
  }

  /** Two cells with the same digit can trade regions without spoiling the full grid. */
  private static Rules jigsaw(Grid full, Random random) {
    Rules classic = Rules.classic(full.size());
    List<Integer> regions =
        new ArrayList<>(IntStream.range(0, full.cellCount()).map(classic::region).boxed().toList());
    for (int i = 0; i < full.cellCount(); i++) {
      int other = random.nextInt(full.cellCount());
      if (full.digit(i) == full.digit(other)) {
        Collections.swap(regions, i, other);
      }
    }
    return Rules.jigsaw(regions);
  }

  /** Prefers a digit that clashes with nothing, since only a search can refute that. */
  private static Puzzle misprinted(Puzzle puzzle, Random random) {
    Puzzle changed = puzzle;
    for (int attempt = 0; attempt < 12; attempt++) {
      int cell = random.nextInt(puzzle.givens().cellCount());
      changed = Puzzle.classic(puzzle.givens().with(cell, 1 + random.nextInt(puzzle.size())));
      if (Verifier.clash(changed).isEmpty()) {
        break;
      }
    }
    return changed;
  }
}
