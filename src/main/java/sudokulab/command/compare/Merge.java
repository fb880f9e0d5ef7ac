package sudokulab.command.compare;

import sudokulab.command.compare.journal.Archive;
import sudokulab.command.compare.stats.Comparison;
import sudokulab.command.compare.stats.Scoreboard;

/** Makes one comparison of the journals of its shards. */
public final class Merge {
  private Merge() {}

  /** Adds the journals up. An interrupt ends it with the results so far. */
  public static Comparison of(Archive archive, Observer observer) {
    Scoreboard scoreboard = new Scoreboard(archive.setup());
    long expected = archive.puzzles();
    try {
      archive.replay(
          trial -> {
            scoreboard.add(trial);
            observer.trial(trial);
            observer.progress(trial.task().index() + 1, expected);
          });
      return scoreboard.comparison(archive.coverage(false));
    } catch (InterruptedException e) {
      return scoreboard.comparison(archive.coverage(true));
    }
  }
}
