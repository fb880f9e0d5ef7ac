package sudokulab.compare.stats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sudokulab.compare.model.Claim;
import sudokulab.compare.model.Trial;
import sudokulab.io.read.Entry;
import sudokulab.run.Agreement;
import sudokulab.solver.Verdict;

/**
 * The first few trials of each kind that a reader should look at. A {@link SetScore} counts them.
 */
public final class Examples {
  private static final int KEPT = 10;

  private final List<Trial> first = new ArrayList<>();
  private final List<Trial> disagreed = new ArrayList<>();
  private final List<Trial> unconfirmed = new ArrayList<>();
  private final List<Trial> unsolvable = new ArrayList<>();
  private final List<Trial> ambiguousWithProse = new ArrayList<>();
  private final Map<Key, List<Trial>> unanswered = new HashMap<>();

  private record Key(int backend, Verdict verdict) {}

  Examples() {}

  void add(Trial trial) {
    keep(first, trial);
    if (trial.agreement() != Agreement.CONFIRMED) {
      keep(trial.agreement() == Agreement.DISAGREED ? disagreed : unconfirmed, trial);
    }
    if (trial.conclusion().filter(claim -> claim.count() == 0).isPresent()) {
      keep(unsolvable, trial);
    } else if (trial.task().hint().contains(Entry.UNREAD_PROSE)
        && trial.conclusion().filter(claim -> claim.count() > 1).isPresent()) {
      keep(ambiguousWithProse, trial);
    }
    for (int backend = 0; backend < trial.claims().size(); backend++) {
      Claim claim = trial.claims().get(backend);
      boolean plainTimeOut = claim.verdict() == Verdict.UNDECIDED && claim.message().isEmpty();
      if (!claim.verdict().isDecided() && !plainTimeOut) {
        keep(
            unanswered.computeIfAbsent(new Key(backend, claim.verdict()), key -> new ArrayList<>()),
            trial);
      }
    }
  }

  private static void keep(List<Trial> trials, Trial trial) {
    if (trials.size() < KEPT) {
      trials.add(trial);
    }
  }

  /** Returns the first trials of all. */
  public List<Trial> first() {
    return List.copyOf(first);
  }

  /** Returns trials in which a backend is wrong. */
  public List<Trial> disagreed() {
    return List.copyOf(disagreed);
  }

  /** Returns trials that fewer than two backends decided. */
  public List<Trial> unconfirmed() {
    return List.copyOf(unconfirmed);
  }

  /** Returns trials that ended in {@code none} or {@code invalid}. */
  public List<Trial> unsolvable() {
    return List.copyOf(unsolvable);
  }

  /** Returns trials with several solutions, whose puzzles have rules in words too. */
  public List<Trial> ambiguousWithProse() {
    return List.copyOf(ambiguousWithProse);
  }

  /**
   * Returns trials that the backend at this position left with this verdict. Of the undecided ones,
   * only those are kept that come with a message, as when a program had to be stopped.
   */
  public List<Trial> unanswered(int backend, Verdict verdict) {
    return List.copyOf(unanswered.getOrDefault(new Key(backend, verdict), List.of()));
  }
}
