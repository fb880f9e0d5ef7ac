package sudokulab.backend.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import sudokulab.analysis.Candidates;
import sudokulab.analysis.Constraints;
import sudokulab.analysis.Presolve;
import sudokulab.constraint.primitive.Primitives;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;

/**
 * A puzzle as an exact cover. A <em>candidate</em> is a digit that an open cell may hold. A
 * <em>group</em> is the candidates of one cell, or those of one digit in one house. A solution
 * takes exactly one candidate from each group.
 *
 * <p>Candidates and groups are numbered from 0. Each group has from 2 to 64 members, so a set of
 * them fits a {@code long}. A candidate has one <em>slot</em> for each group that it is in: four on
 * a classic grid, and more with extra houses.
 */
public final class Groups {
  /** Names this code for the backends that share it. */
  public static final String NAME = "groups";

  /** The rules that lower only to allowed digits, and to groups of cells that differ. */
  private static final Set<String> HOUSES_AND_MARKS =
      Set.of(
          "diagonal+", "diagonal-", "disjointgroups", "extraregion", "candidates", "odd", "even");

  /** By cell, the digits left. A cell with one digit is solved, and has no candidate. */
  private final long[] digits;

  // Each of these has one more entry, so that a range ends where the next one begins.
  private final int[] firstOfCell;
  private final int[] firstOfGroup;
  private final int[] firstSlot;

  /** The members of each group in turn. */
  private final int[] members;

  /** By slot, its group times 64, plus the candidate's place in that group. */
  private final int[] slots;

  private Groups(long[] digits, List<int[]> houses) {
    this.digits = digits;
    firstOfCell = new int[digits.length + 1];
    List<int[]> groups = new ArrayList<>();
    for (int cell = 0; cell < digits.length; cell++) {
      firstOfCell[cell + 1] = firstOfCell[cell] + Long.bitCount(openDigits(cell));
      groups.add(IntStream.range(firstOfCell[cell], firstOfCell[cell + 1]).toArray());
    }
    houses.forEach(house -> groups.addAll(byDigit(house)));
    groups.removeIf(group -> group.length == 0);

    firstOfGroup = new int[groups.size() + 1];
    firstSlot = new int[firstOfCell[digits.length] + 1];
    for (int group = 0; group < groups.size(); group++) {
      firstOfGroup[group + 1] = firstOfGroup[group] + groups.get(group).length;
      for (int candidate : groups.get(group)) {
        firstSlot[candidate]++;
      }
    }
    // Each entry now ends a range. Filling the range from the back moves the entry to its start.
    for (int candidate = 1; candidate < firstSlot.length; candidate++) {
      firstSlot[candidate] += firstSlot[candidate - 1];
    }
    members = new int[firstOfGroup[groups.size()]];
    slots = new int[members.length];
    for (int group = groups.size() - 1; group >= 0; group--) {
      for (int place = 0; place < size(group); place++) {
        int candidate = groups.get(group)[place];
        members[firstOfGroup[group] + place] = candidate;
        slots[--firstSlot[candidate]] = group << 6 | place;
      }
    }
  }

  /** Returns whether the rules are only houses, and digits that single cells allow. */
  public static boolean canState(Rules rules) {
    return rules.cages().isEmpty()
        && rules.constraints().stream().allMatch(each -> HOUSES_AND_MARKS.contains(each.type()))
        && Constraints.lower(rules).different().stream()
            .allMatch(cells -> cells.length == rules.size());
  }

  /**
   * Returns the groups that are left when all singles are placed, or nothing if that is a dead end.
   * The rules must pass {@link #canState}.
   */
  public static Optional<Groups> of(Puzzle puzzle) {
    Primitives further = Constraints.lower(puzzle.rules());
    List<int[]> houses = new ArrayList<>();
    puzzle.rules().houses().forEach(house -> houses.add(house.cells()));
    houses.addAll(further.different());
    long[] digits = Candidates.leftByGivens(puzzle);
    Arrays.setAll(digits, cell -> digits[cell] & further.allowed()[cell]);
    return Presolve.placeSingles(digits, houses)
        ? Optional.of(new Groups(digits, houses))
        : Optional.empty();
  }

  private long openDigits(int cell) {
    return Long.bitCount(digits[cell]) > 1 ? digits[cell] : 0;
  }

  /** Returns for each digit its candidates in a house. */
  private List<int[]> byDigit(int[] house) {
    int[][] groups = new int[house.length][house.length];
    int[] sizes = new int[house.length];
    for (int cell : house) {
      int candidate = firstOfCell[cell];
      for (long rest = openDigits(cell); rest != 0; rest &= rest - 1) {
        int d = Long.numberOfTrailingZeros(rest);
        groups[d][sizes[d]++] = candidate++;
      }
    }
    Arrays.setAll(groups, d -> Arrays.copyOf(groups[d], sizes[d]));
    return List.of(groups);
  }

  public int candidateCount() {
    return firstSlot.length - 1;
  }

  public int groupCount() {
    return firstOfGroup.length - 1;
  }

  /** Returns the number of members of a group. */
  public int size(int group) {
    return firstOfGroup[group + 1] - firstOfGroup[group];
  }

  /** Returns the candidate at a place in a group. */
  public int member(int group, int place) {
    return members[firstOfGroup[group] + place];
  }

  /** Returns a candidate's first slot, which is that of its cell's group. */
  public int firstSlot(int candidate) {
    return firstSlot[candidate];
  }

  /** Returns the slot after a candidate's last one. */
  public int endSlot(int candidate) {
    return firstSlot[candidate + 1];
  }

  /** Returns the group of a slot. */
  public int group(int slot) {
    return slots[slot] >> 6;
  }

  /** Returns a slot's place in its group, as a set of one. */
  public long place(int slot) {
    return 1L << (slots[slot] & 63);
  }

  /** Returns the grid of the solved cells, and of the one candidate taken in each other cell. */
  public Grid grid(IntPredicate taken) {
    int[] grid = new int[digits.length];
    for (int cell = 0; cell < grid.length; cell++) {
      long rest = digits[cell];
      for (int c = firstOfCell[cell]; c < firstOfCell[cell + 1] && !taken.test(c); c++) {
        rest &= rest - 1;
      }
      grid[cell] = Candidates.lowest(rest);
    }
    return Grid.of(grid);
  }
}
