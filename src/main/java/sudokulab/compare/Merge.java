package sudokulab.compare;

import sudokulab.compare.journal.JournalSet;
import sudokulab.compare.stats.Comparison;
import sudokulab.compare.stats.Scoreboard;

/** Makes one comparison of some journals. */
public final class Merge {
  private Merge() {}

  /** Adds the journals up. An interrupt ends it with the results so far. */
  public static Comparison of(JournalSet journals, Observer observer) {
    Scoreboard scoreboard = new Scoreboard(journals.setup());
    long expected = journals.puzzles();
    try {
      journals.forEachTrial(
          trial -> {
            scoreboard.add(trial);
            observer.trial(trial);
            observer.progress(trial.task().index() + 1, expected);
          });
      return scoreboard.comparison(journals.coverage(false));
    } catch (InterruptedException e) {
      return scoreboard.comparison(journals.coverage(true));
    }
  }
}
