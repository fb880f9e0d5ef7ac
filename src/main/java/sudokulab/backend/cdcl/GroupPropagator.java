package sudokulab.backend.cdcl;

import java.util.Arrays;
import sudokulab.backend.cover.Groups;

/**
 * Enforces "exactly one" in each group. A placement strikes the other members of its groups, and a
 * group with one member left places that member.
 *
 * <p>A general SAT solver needs many clauses for a group. Here a group is one set of bits.
 */
final class GroupPropagator {
  private final Groups groups;
  private final Trail trail;

  /** By group, the places of the members that are not struck. */
  private final long[] left;

  /** The groups that are down to one member or none. Each can come here twice. */
  private final int[] queue;

  private int queued;

  GroupPropagator(Groups groups, Trail trail) {
    this.groups = groups;
    this.trail = trail;
    left = new long[groups.groupCount()];
    Arrays.setAll(left, group -> -1L >>> (Long.SIZE - groups.size(group)));
    queue = new int[2 * left.length + 1];
  }

  /** Makes an open literal true. Every literal reaches the trail through this class. */
  void assign(int literal, int reason) {
    if (Literal.isPlacement(literal)) {
      place(Literal.candidate(literal), reason);
    } else {
      strike(Literal.candidate(literal), reason);
    }
  }

  /** It strikes at once, so a group never has two placements, and each other member is open. */
  private void place(int candidate, int reason) {
    trail.push(Literal.placed(candidate), reason);
    int because = Reason.of(Reason.PLACEMENT, candidate);
    for (int slot = groups.firstSlot(candidate), end = groups.endSlot(candidate);
        slot < end;
        slot++) {
      int group = groups.group(slot);
      for (long rest = left[group] ^ groups.place(slot); rest != 0; rest &= rest - 1) {
        strike(groups.member(group, Long.numberOfTrailingZeros(rest)), because);
      }
    }
  }

  private void strike(int candidate, int reason) {
    trail.push(Literal.struck(candidate), reason);
    int count = queued;
    for (int slot = groups.firstSlot(candidate), end = groups.endSlot(candidate);
        slot < end;
        slot++) {
      int group = groups.group(slot);
      long members = left[group] ^ groups.place(slot);
      left[group] = members;
      // This keeps the group in the queue if it has under two members. An "if" here is slower,
      // because the processor cannot predict it.
      queue[count] = group;
      count += (Long.bitCount(members) - 2) >>> 31;
    }
    queued = count;
  }

  /** Places singles until none is left. Returns a conflict, or {@link Reason#NONE}. */
  int propagate() {
    for (int next = 0; next < queued; next++) {
      int group = queue[next];
      if (left[group] == 0) {
        return Reason.of(Reason.GROUP, group);
      }
      int last = groups.member(group, Long.numberOfTrailingZeros(left[group]));
      if (trail.isOpen(Literal.placed(last))) {
        place(last, Reason.of(Reason.GROUP, group));
      }
    }
    queued = 0;
    return Reason.NONE;
  }

  /** Takes back every level above the given one. */
  void backtrack(int level) {
    while (trail.level() > level) {
      for (int start = trail.closeLevel(); trail.size() > start; ) {
        int literal = trail.pop();
        int candidate = Literal.candidate(literal);
        // For a placement this changes nothing, and is faster than a test.
        for (int slot = groups.firstSlot(candidate), end = groups.endSlot(candidate);
            slot < end;
            slot++) {
          left[groups.group(slot)] |= groups.place(slot);
        }
      }
      queued = 0;
    }
  }

  /** Returns a candidate of a smallest open group, or -1 if every group has its placement. */
  int inSmallestGroup() {
    int candidate = -1;
    int fewest = Integer.MAX_VALUE;
    for (int group = 0; group < left.length && fewest > 2; group++) {
      int count = membersLeft(group);
      if (count > 1 && count < fewest) {
        fewest = count;
        candidate = groups.member(group, Long.numberOfTrailingZeros(left[group]));
      }
    }
    return candidate;
  }

  /** Returns the group of a candidate that has the fewest members left. */
  int smallestGroupOf(int candidate) {
    int smallest = groups.group(groups.firstSlot(candidate));
    for (int slot = groups.firstSlot(candidate) + 1; slot < groups.endSlot(candidate); slot++) {
      int group = groups.group(slot);
      smallest = membersLeft(group) < membersLeft(smallest) ? group : smallest;
    }
    return smallest;
  }

  /** Returns how many members the smallest group of a candidate has left. */
  int fewestLeftAround(int candidate) {
    int fewest = Integer.MAX_VALUE;
    for (int slot = groups.firstSlot(candidate); slot < groups.endSlot(candidate); slot++) {
      fewest = Math.min(fewest, membersLeft(groups.group(slot)));
    }
    return fewest;
  }

  private int membersLeft(int group) {
    return Long.bitCount(left[group]);
  }
}
