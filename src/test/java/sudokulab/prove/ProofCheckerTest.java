package sudokulab.prove;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProofCheckerTest {
  /** Each of the four ways to set two variables breaks one clause. */
  private static final String IMPOSSIBLE =
      "c all four\np cnf 3 4\n1 2 0\n1 -2 0\n-1 2 0\n-1 -2 0\n";

  static Optional<String> check(String formula, String proof) throws IOException {
    return ProofChecker.check(
        new BufferedReader(new StringReader(formula)), new BufferedReader(new StringReader(proof)));
  }

  @Test
  void acceptsAProofWhoseEveryLineFollows() throws IOException {
    assertThat(check(IMPOSSIBLE, "1 3 0\nd 3 1 0\n1 0\n0\n")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0, line 1 does not follow",
    "3 0;1 0;0, line 1 does not follow",
    "1 0, does not end in the empty clause",
    "1;0, not a clause",
    "4 0;0, not a clause",
    "one 0;0, not a clause"
  })
  void rejectsADamagedProof(String lines, String reason) throws IOException {
    assertThat(check(IMPOSSIBLE, lines.replace(';', '\n')).orElseThrow()).contains(reason);
  }

  @Test
  void whatPropagationImpliesHoldsInEverySolution() {
    Random random = new Random(1);
    int implied = 0;
    for (int round = 0; round < 500; round++) {
      List<int[]> formula = Stream.generate(() -> clause(random, 3)).limit(14).toList();
      UnitPropagation clauses = new UnitPropagation(5);
      formula.forEach(clauses::add);
      for (int[] claim : Stream.generate(() -> clause(random, 2)).limit(10).toList()) {
        if (clauses.implies(claim)) {
          implied++;
          assertThat(IntStream.range(0, 1 << 5))
              .filteredOn(values -> formula.stream().allMatch(clause -> holds(clause, values)))
              .allMatch(values -> holds(claim, values));
          clauses.add(claim);
        }
      }
    }
    assertThat(implied).isBetween(1000, 4900);
  }

  private static int[] clause(Random random, int length) {
    return random.ints(length, 1, 6).map(v -> random.nextBoolean() ? v : -v).toArray();
  }

  private static boolean holds(int[] clause, int values) {
    return Arrays.stream(clause)
        .anyMatch(l -> (values >> (Math.abs(l) - 1) & 1) == (l > 0 ? 1 : 0));
  }
}
