package sudokulab.run;

import static org.assertj.core.api.Assertions.assertThat;
import static sudokulab.run.Agreement.CONFIRMED;
import static sudokulab.run.Agreement.DISAGREED;
import static sudokulab.run.Agreement.UNCONFIRMED;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sudokulab.run.Witnesses.Witness;
import sudokulab.solver.Verdict;

/** What the support of a verdict comes to, case by case. */
class WitnessRulesTest {
  /**
   * Reads "engine+encoding verdict count", where a count ends in = if exact, and in ? if cut short.
   */
  private static Witness witness(String text) {
    String[] words = text.strip().split(" ", -1);
    Verdict verdict = Verdict.valueOf(words[1].toUpperCase(Locale.ROOT));
    long count = Long.parseLong(words[2].replaceAll("\\D", ""));
    return new Witness(
        List.of(words[0].split("\\+")), verdict, count, text.endsWith("="), text.endsWith("?"));
  }

  @ParameterizedTest
  @CsvSource({
    "CONFIRMED, a unique 1=; b unique 1=, true, false, false",
    "CONFIRMED, a unique 1=; a unique 1=; b undecided 0?, false, true, false",
    "CONFIRMED, a unique 1=; b solved 1, true, false, false",
    "CONFIRMED, a unique 1=; a unique 1=; b solved 1, true, true, false",
    "CONFIRMED, a solved 1; a solved 1, false, true, false",
    "CONFIRMED, a invalid 0=; a invalid 0=, false, false, false",
    "CONFIRMED, a multiple 2=; b multiple 2=, true, false, false",
    "CONFIRMED, a multiple 2=; b multiple 2?, true, false, true",
    "CONFIRMED, a multiple 16; b solved 1, true, false, false",
    "CONFIRMED, a multiple 17; b multiple 5?, true, false, true",
    "CONFIRMED, a multiple 17; b multiple 17; c solved 1, true, false, false",
    "CONFIRMED, a multiple 90?; b multiple 50?, true, false, false",
    "UNCONFIRMED, a multiple 90=; b undecided 0?, false, false, true",
    "DISAGREED, a multiple 90=; b multiple 95?, false, false, false"
  })
  void weighsTheWitnesses(
      Agreement agreement, String claims, boolean independent, boolean oneEngine, boolean lone) {
    Witnesses all = witnesses(agreement, claims);
    assertThat(all.independent()).as("independent").isEqualTo(independent);
    assertThat(all.restOnOneEngine()).as("one engine").isEqualTo(oneEngine);
    assertThat(all.countUnconfirmed(16)).as("count unconfirmed").isEqualTo(lone);
  }

  @ParameterizedTest
  @CsvSource({
    "CONFIRMED, a unique 1=; b unique 1=, true, false",
    "CONFIRMED, a unique 1=; a unique 1=; b solved 1, false, false",
    "CONFIRMED, a multiple 2; a multiple 2, false, false",
    "CONFIRMED, a multiple 90?; b multiple 50?, true, true",
    "CONFIRMED, a multiple 90?; b solved 1, true, true",
    "CONFIRMED, a multiple 90=; b multiple 50?, false, false",
    "UNCONFIRMED, a multiple 90?; b undecided 0?, false, false"
  })
  void weighsWhatWasFinished(
      Agreement agreement, String claims, boolean wholly, boolean unfinished) {
    Witnesses all = witnesses(agreement, claims);
    assertThat(all.whollyIndependent()).as("wholly independent").isEqualTo(wholly);
    assertThat(all.countUnfinished()).as("count unfinished").isEqualTo(unfinished);
  }

  private static Witnesses witnesses(Agreement agreement, String claims) {
    return new Witnesses(
        agreement, Arrays.stream(claims.split(";", -1)).map(WitnessRulesTest::witness).toList());
  }

  @Test
  void ofTwoRunsTheOneThatProvesMoreCounts() {
    List<Support> rising =
        List.of(
            new Support(UNCONFIRMED, false),
            new Support(CONFIRMED, true),
            new Support(CONFIRMED, false),
            new Support(DISAGREED, false));
    for (int i = 0; i < rising.size(); i++) {
      for (int j = 0; j < rising.size(); j++) {
        assertThat(rising.get(i).and(rising.get(j))).isEqualTo(rising.get(Math.max(i, j)));
      }
    }
  }
}
