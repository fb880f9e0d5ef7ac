package sudokulab;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sudokulab.analysis.Constraints;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.rule.RuleType;
import sudokulab.constraint.rule.RuleType.Shape;
import sudokulab.grid.Constraint;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/** Seeded constraints of every type in the catalogue, awkward ones included. */
public final class RandomConstraints {
  private RandomConstraints() {}

  /** Returns a puzzle under a few constraints, of which most hold in one full grid. */
  public static Puzzle puzzle(int size, double density, Random random) {
    Grid full = Samples.solution(size, random);
    Rules rules = Rules.classic(size);
    if (random.nextInt(4) == 0) {
      rules = rules.withCages(RandomPuzzles.cages(full, random));
    }
    List<RuleType> types = RuleTypes.all();
    List<Constraint> constraints = new ArrayList<>();
    for (int left = 1 + random.nextInt(size); left > 0 || constraints.isEmpty(); left--) {
      RuleType type = types.get(random.nextInt(types.size()));
      if (random.nextInt(12) == 0) {
        constraints.add(any(type, size, random));
      } else {
        holdingIn(full, type, random).ifPresent(constraints::add);
      }
    }
    return new Puzzle(rules.withConstraints(constraints), Samples.thinned(full, density, random));
  }

  /** Returns a constraint that holds in a classic full grid, if one turns up soon. */
  public static Optional<Constraint> holdingIn(Grid full, RuleType type, Random random) {
    int size = full.size();
    return Stream.generate(() -> any(type, size, random))
        .limit(type.shape() == Shape.GRID || type.shape() == Shape.SIDES ? 1 : 60)
        .filter(
            each ->
                type.rule()
                    .check(Constraints.place(each, Rules.classic(size)), full.digits())
                    .isEmpty())
        .findFirst();
  }

  /** Returns a constraint of a type, which may well be impossible. */
  public static Constraint any(RuleType type, int size, Random random) {
    List<Integer> cells = cells(type.shape(), size, random);
    return new Constraint(type.name(), cells, values(type, size, cells.size(), random));
  }

  private static List<Integer> cells(Shape shape, int size, Random random) {
    int length = 1 + random.nextInt(random.nextInt(4) == 0 ? size + 2 : 5);
    return switch (shape) {
      case GRID -> List.of();
      case CELL -> walk(size, 1, random);
      case DOT -> walk(size, 2, random);
      case SIDES ->
          Stream.generate(() -> walk(size, 2, random))
              .limit(random.nextInt(size * size))
              .flatMap(List::stream)
              .toList();
      case GROUP -> walk(size, length, random).stream().distinct().toList();
      case HALVES -> walk(size, 2 * (1 + length / 3), random);
      case LINE, DIAGONAL -> walk(size, length, random);
      case ROW -> {
        int[] house = Rules.classic(size).houses().get(random.nextInt(2 * size)).cells();
        boolean back = random.nextBoolean();
        yield IntStream.range(0, size).mapToObj(i -> house[back ? size - 1 - i : i]).toList();
      }
    };
  }

  /** Walks like a king, and now and then comes back to a cell. */
  private static List<Integer> walk(int size, int length, Random random) {
    List<Integer> cells = new ArrayList<>(List.of(random.nextInt(size * size)));
    while (cells.size() < length) {
      int last = cells.get(cells.size() - 1);
      int row = last / size + random.nextInt(3) - 1;
      int column = last % size + random.nextInt(3) - 1;
      int next = row * size + column;
      boolean onGrid = Math.min(row, column) >= 0 && Math.max(row, column) < size;
      if (onGrid && next != last && (!cells.contains(next) || random.nextInt(5) == 0)) {
        cells.add(next);
      }
    }
    return cells;
  }

  private static List<Integer> values(RuleType type, int size, int cells, Random random) {
    int value =
        switch (type.name()) {
          case "killercage", "littlekillersum" -> cells + random.nextInt(cells * (size - 1) + 1);
          case "sandwichsum", "xsum" -> random.nextInt(size * (size + 1) / 2 + 1);
          case "xv" -> 3 + random.nextInt(2 * size - 3);
          case "arrow" -> 1 + random.nextInt(2);
          default -> 1 + random.nextInt(size / 2 + 1);
        };
    return switch (type.values()) {
      case NONE -> List.of();
      case OPTIONAL -> random.nextBoolean() ? List.of() : List.of(value);
      case ONE -> List.of(value);
      case MANY -> random.ints(random.nextInt(4), 1, size + 1).boxed().toList();
      case PAIRS ->
          random
              .ints(random.nextInt(3), 1, size + 1)
              .boxed()
              .flatMap(digit -> Stream.of(random.nextInt(3), digit))
              .toList();
      case REGIONS -> random.nextInt(3) > 0 ? List.of() : someBoxes(size, random);
    };
  }

  private static List<Integer> someBoxes(int size, Random random) {
    int kept = random.nextInt(1 << size);
    return IntStream.range(0, size * size)
        .map(Rules.classic(size)::region)
        .mapToObj(box -> (kept >> box & 1) * (box + 1))
        .toList();
  }
}
