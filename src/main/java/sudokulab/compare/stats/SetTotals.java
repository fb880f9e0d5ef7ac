package sudokulab.compare.stats;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Setup;
import sudokulab.compare.model.Trial;
import sudokulab.run.Agreement;
import sudokulab.run.Witnesses;
import sudokulab.solver.Verdict;

/** The running totals behind a {@link SetScore}. */
final class SetTotals {
  private final Setup setup;
  private final List<BackendTotals> backends;
  private final Map<Agreement, Long> agreements = new EnumMap<>(Agreement.class);
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private long independent;
  private long oneEngine;
  private long uniquenessUnconfirmed;
  private long countUnconfirmed;
  private long countUnfinished;
  private long solutions;

  SetTotals(Setup setup) {
    this.setup = setup;
    backends =
        IntStream.range(0, setup.backends().size())
            .mapToObj(i -> new BackendTotals(setup, i))
            .toList();
  }

  void add(Trial trial) {
    agreements.merge(trial.agreement(), 1L, Long::sum);
    uniquenessUnconfirmed += trial.support().uniquenessUnconfirmed() ? 1 : 0;
    Witnesses witnesses = trial.witnesses(setup);
    independent += witnesses.independent() ? 1 : 0;
    oneEngine += witnesses.restOnOneEngine() ? 1 : 0;
    countUnconfirmed += witnesses.countUnconfirmed(setup.plan().limits().kept()) ? 1 : 0;
    countUnfinished += witnesses.countUnfinished() ? 1 : 0;
    Optional<Claim> conclusion = trial.conclusion();
    if (conclusion.isPresent()) {
      verdicts.merge(conclusion.get().verdict(), 1L, Long::sum);
      solutions += conclusion.get().count();
    }
    for (int backend = 0; backend < backends.size(); backend++) {
      backends.get(backend).add(trial.claims().get(backend));
    }
  }

  SetScore summary() {
    return new SetScore(
        agreements.getOrDefault(Agreement.CONFIRMED, 0L),
        agreements.getOrDefault(Agreement.UNCONFIRMED, 0L),
        agreements.getOrDefault(Agreement.DISAGREED, 0L),
        independent,
        oneEngine,
        uniquenessUnconfirmed,
        countUnconfirmed,
        countUnfinished,
        new EnumMap<>(verdicts),
        solutions,
        BackendTotals.scores(backends));
  }
}
