package sudokulab.backend.mrv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sudokulab.analysis.Links;
import sudokulab.grid.Cage;
import sudokulab.grid.Rules;

/**
 * The rules, indexed for {@link Board}. A cell's place in a house is its index there, so a set of
 * places fits one {@code long} just as a set of digits does.
 */
final class Geometry {
  /** A batch nearly always has one set of rules, so the last index made is worth keeping. */
  private static volatile @Nullable Geometry last;

  /**
   * Two or more cells that a house shares with another.
   *
   * @param here their places in this house
   * @param there their places in the other
   */
  record Overlap(long here, int other, long there) {}

  private final Rules rules;
  private final Links links;
  private final long[][] placesOf;
  private final Overlap[][][] overlaps;
  final int[][] cageMates;
  final List<SumRule> impliedSums;
  int widestOverlap;

  private Geometry(Rules rules) {
    this.rules = rules;
    links = Links.of(rules);
    placesOf = new long[rules.cellCount()][];
    for (int cell = 0; cell < placesOf.length; cell++) {
      int[] houses = links.housesOf(cell);
      placesOf[cell] = new long[houses.length];
      for (int i = 0; i < houses.length; i++) {
        placesOf[cell][i] = 1L << Arrays.binarySearch(links.houses()[houses[i]], cell);
      }
    }
    overlaps = new Overlap[links.houses().length][][];
    Arrays.setAll(overlaps, this::overlapsByPlace);
    cageMates = new int[rules.cellCount()][0];
    for (Cage cage : rules.cages()) {
      for (int cell : cage.cells()) {
        cageMates[cell] =
            cage.cells().stream().mapToInt(mate -> mate).filter(mate -> mate != cell).toArray();
      }
    }
    impliedSums = SumRule.withImplied(rules, links);
  }

  static Geometry of(Rules rules) {
    Geometry geometry = last;
    if (geometry == null || !geometry.rules.equals(rules)) {
      geometry = new Geometry(rules);
      last = geometry;
    }
    return geometry;
  }

  private Overlap[][] overlapsByPlace(int house) {
    long[] here = new long[links.houses().length];
    long[] there = new long[here.length];
    int[] cells = links.houses()[house];
    for (int place = 0; place < cells.length; place++) {
      int[] others = links.housesOf(cells[place]);
      for (int i = 0; i < others.length; i++) {
        here[others[i]] |= 1L << place;
        there[others[i]] |= placesOf[cells[place]][i];
      }
    }
    Overlap[][] byPlace = new Overlap[cells.length][];
    for (int place = 0; place < cells.length; place++) {
      List<Overlap> found = new ArrayList<>();
      for (int other : links.housesOf(cells[place])) {
        if (other != house && Long.bitCount(here[other]) > 1) {
          found.add(new Overlap(here[other], other, there[other]));
          widestOverlap = Math.max(widestOverlap, Long.bitCount(here[other]));
        }
      }
      byPlace[place] = found.toArray(new Overlap[0]);
    }
    return byPlace;
  }

  int houseCount() {
    return overlaps.length;
  }

  /** Returns the cell at the lowest of some places in a house. */
  int cellAt(int house, long places) {
    return links.houses()[house][Long.numberOfTrailingZeros(places)];
  }

  int[] housesOf(int cell) {
    return links.housesOf(cell);
  }

  /** Returns a cell's place in each of {@link #housesOf}, as a set of one. */
  long[] placesOf(int cell) {
    return placesOf[cell];
  }

  /**
   * Returns the overlaps that could hold all these places, which are those that hold the lowest.
   */
  Overlap[] overlaps(int house, long places) {
    return overlaps[house][Long.numberOfTrailingZeros(places)];
  }
}
