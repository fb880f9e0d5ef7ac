package sudokulab.explain.technique;

import java.util.List;
import java.util.Optional;
import sudokulab.analysis.Candidates;

/** A {@link Chain} whose strong links are cells with two candidates. */
final class XyChain {
  private XyChain() {}

  static Optional<Deduction> find(Position position) {
    return Chain.shortest(position, wrong -> otherDigit(position, wrong))
        .flatMap(chain -> chain.conclude(position, consequences(chain, position.words())));
  }

  private static List<Candidate> otherDigit(Position position, Candidate wrong) {
    long others = position.candidates(wrong.cell()) & ~Candidates.only(wrong.digit());
    return Long.bitCount(others) == 1
        ? List.of(new Candidate(wrong.cell(), Candidates.lowest(others)))
        : List.of();
  }

  private static List<String> consequences(Chain chain, Words words) {
    return chain.links().stream().map(link -> words.fact(link.right())).toList();
  }
}
