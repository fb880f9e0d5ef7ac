package sudokulab.backend.cdcl;

import sudokulab.backend.cover.Groups;

/**
 * Remembers the placements of the longest trail that had no conflict. That trail is the nearest
 * that the search has come to a solution, so a guess goes back to it where it can.
 */
final class Target {
  private final Groups groups;
  private final Trail trail;
  private final boolean[] placed;
  private int longest;

  Target(Groups groups, Trail trail) {
    this.groups = groups;
    this.trail = trail;
    placed = new boolean[groups.candidateCount()];
  }

  /** Takes note of the trail at a conflict, up to the guess that led to it. */
  void update() {
    if (trail.lastLevelStart() > longest) {
      longest = trail.lastLevelStart();
      for (int i = 0; i < longest; i++) {
        placed[Literal.candidate(trail.literalAt(i))] = Literal.isPlacement(trail.literalAt(i));
      }
    }
  }

  /** Lets the next trail replace the target even if it is shorter, since a target may be wrong. */
  void loosen() {
    longest = 0;
  }

  /** Returns the open member of a group that the target has, or else the given candidate. */
  int choose(int group, int candidate) {
    for (int place = 0; place < groups.size(group) && !placed[candidate]; place++) {
      int member = groups.member(group, place);
      if (placed[member] && trail.isOpen(Literal.placed(member))) {
        return member;
      }
    }
    return candidate;
  }
}
