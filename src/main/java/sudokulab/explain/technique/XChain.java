package sudokulab.explain.technique;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import sudokulab.analysis.Candidates;
import sudokulab.grid.House;

/** A {@link Chain} on one digit, whose strong links are houses with two places for it. */
final class XChain {
  private XChain() {}

  static Optional<Deduction> find(Position position) {
    return Chain.shortest(position, wrong -> otherPlaces(position, wrong))
        .flatMap(chain -> chain.conclude(position, consequences(chain, position.words())));
  }

  private static List<Candidate> otherPlaces(Position position, Candidate wrong) {
    List<Candidate> others = new ArrayList<>();
    for (House house : ClassicHouses.housesOf(wrong.cell())) {
      long places = position.places(house, wrong.digit());
      if (Long.bitCount(places) == 2) {
        others.addAll(position.within(house, places, Candidates.only(wrong.digit())));
        others.remove(wrong);
      }
    }
    return others;
  }

  private static List<String> consequences(Chain chain, Words words) {
    List<String> consequences = new ArrayList<>();
    for (Chain link : chain.links()) {
      if (link.before() != null) {
        consequences.add(words.cell(link.wrong().cell()) + " is not");
      }
      consequences.add(words.fact(link.right()));
    }
    return consequences;
  }
}
