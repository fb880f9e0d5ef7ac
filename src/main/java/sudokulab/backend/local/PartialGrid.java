package sudokulab.backend.local;

import sudokulab.backend.cover.Groups;
import sudokulab.grid.Grid;

/**
 * Placed candidates of which no two share a group, so no digit clashes. A group with no placement
 * is a <em>hole</em>. A grid without holes is a solution.
 */
final class PartialGrid {
  /** Stands for "no candidate". It is one past the last, so it can have an entry in an array. */
  final int nobody;

  private final Groups groups;

  /** By group, the candidate that is placed in it. */
  private final int[] owners;

  // The holes in no order, and by group its index among them. Both ways of change take one step.
  private final int[] holes;
  private final int[] holeIndexes;
  private int holeCount;

  /** Starts with nothing placed. */
  PartialGrid(Groups groups) {
    this.groups = groups;
    nobody = groups.candidateCount();
    owners = new int[groups.groupCount()];
    holes = new int[owners.length];
    holeIndexes = new int[owners.length];
    for (int group = 0; group < owners.length; group++) {
      makeHole(group);
    }
  }

  int holeCount() {
    return holeCount;
  }

  int hole(int index) {
    return holes[index];
  }

  /** Returns the candidate that is placed in the group of a slot, or {@link #nobody}. */
  int ownerAt(int slot) {
    return owners[groups.group(slot)];
  }

  /** Places a candidate whose groups are all holes. */
  void place(int candidate) {
    for (int slot = groups.firstSlot(candidate); slot < groups.endSlot(candidate); slot++) {
      int group = groups.group(slot);
      int last = holes[--holeCount];
      holes[holeIndexes[group]] = last;
      holeIndexes[last] = holeIndexes[group];
      owners[group] = candidate;
    }
  }

  void remove(int candidate) {
    for (int slot = groups.firstSlot(candidate); slot < groups.endSlot(candidate); slot++) {
      makeHole(groups.group(slot));
    }
  }

  private void makeHole(int group) {
    owners[group] = nobody;
    holeIndexes[group] = holeCount;
    holes[holeCount++] = group;
  }

  /** Returns the solution, once there is no hole. */
  Grid solution() {
    return groups.grid(candidate -> ownerAt(groups.firstSlot(candidate)) == candidate);
  }
}
