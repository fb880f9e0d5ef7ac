package sudokulab.explain.technique;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.House;

/**
 * A line of reasoning that starts from "suppose that this candidate is wrong". A strong link makes
 * another candidate right; that makes the same digit wrong in a peer; a strong link makes a third
 * right; and so on. If it ends by placing the digit that it began by denying, then one end or the
 * other holds that digit, and no peer of both can.
 *
 * @param start the candidate that the whole chain begins by denying
 * @param before the chain up to the last link, or null if there is only one
 * @param wrong the candidate that the last link denies
 * @param right the candidate that the last link then forces
 */
record Chain(Candidate start, @Nullable Chain before, Candidate wrong, Candidate right) {
  /** Gives the candidates that must be right if one is wrong. */
  @FunctionalInterface
  interface StrongLinks {
    List<Candidate> from(Candidate wrong);
  }

  /** Returns a shortest chain that removes something. All starts grow together, breadth first. */
  static Optional<Chain> shortest(Position position, StrongLinks links) {
    Map<Candidate, List<Candidate>> forced = new HashMap<>();
    Deque<Chain> queue = new ArrayDeque<>();
    for (House row : ClassicHouses.ROWS) {
      for (Candidate start : position.within(row, -1, -1)) {
        List<Candidate> rights = links.from(start);
        forced.put(start, rights);
        rights.forEach(right -> queue.add(new Chain(start, null, start, right)));
      }
    }
    Set<List<Candidate>> seen = new HashSet<>();
    for (Chain chain = queue.poll(); chain != null; chain = queue.poll()) {
      if (!chain.removed(position).isEmpty()) {
        return Optional.of(chain);
      }
      for (int peer : ClassicHouses.peers(chain.right.cell())) {
        Candidate wrong = new Candidate(peer, chain.right.digit());
        for (Candidate right : forced.getOrDefault(wrong, List.of())) {
          if (seen.add(List.of(chain.start, right))) {
            queue.add(new Chain(chain.start, chain, wrong, right));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the chain cut off after each of its links, from the first to the whole. */
  List<Chain> links() {
    List<Chain> links = before == null ? new ArrayList<>() : before.links();
    links.add(this);
    return links;
  }

  /** Returns the deduction, given in words what follows from denying the start. */
  Optional<Deduction> conclude(Position position, List<String> consequences) {
    Words words = position.words();
    String reason =
        "if %1$s is not %2$s, then %3$s; either %1$s or %4$s, and no peer of both can be"
            .formatted(
                words.cell(start.cell()),
                words.digit(start.digit()),
                Words.list(consequences),
                words.fact(right));
    List<Integer> cells =
        links().stream()
            .flatMap(link -> Stream.of(link.wrong.cell(), link.right.cell()))
            .distinct()
            .toList();
    return Deduction.removing(reason, cells, removed(position));
  }

  private List<Candidate> removed(Position position) {
    return right.digit() == start.digit()
        ? position.excludedByEither(start.cell(), right.cell(), start.digit())
        : List.of();
  }
}
