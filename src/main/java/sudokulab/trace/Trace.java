package sudokulab.trace;

import java.util.List;
import java.util.Optional;
import sudokulab.backend.spi.NamedBackend;
import sudokulab.backend.spi.Traceable;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Figures;
import sudokulab.io.Printable;
import sudokulab.run.Runner;
import sudokulab.solver.Backend;
import sudokulab.solver.Ending;
import sudokulab.solver.Limits;
import sudokulab.solver.Result;
import sudokulab.solver.Tally;

/**
 * One backend's search of one puzzle, as the backend itself told it.
 *
 * @param name the backend's name as it was typed
 */
public record Trace(String name, List<TraceStep> steps, Result result, boolean wasCut) {
  /** The most steps that may be asked for: a page with more is too slow to open. */
  public static final int MOST_STEPS = 1_000_000;

  /** Returns why a backend cannot be traced, or nothing if it can. */
  public static Optional<String> obstacle(NamedBackend backend) {
    return backend.backend() instanceof Traceable
        ? Optional.empty()
        : Optional.of(
            ("backend '" + backend.name() + "' cannot be traced: it does not report its steps;")
                + " try mrv:textbook or singles for handwritten search, or choco for an engine");
  }

  /** Runs a backend that has no {@link #obstacle}, and stops it after {@code cap} steps. */
  public static Trace record(NamedBackend backend, Puzzle puzzle, Limits limits, int cap) {
    Traceable traceable = (Traceable) backend.backend();
    Recorder recorder = new Recorder(cap);
    Backend watched =
        new Backend() {
          @Override
          public boolean supports(Rules rules) {
            return traceable.supports(rules);
          }

          @Override
          public Result search(Puzzle same, Tally tally) {
            try {
              return traceable.search(same, tally, recorder);
            } catch (Recorder.Full e) {
              return tally.finish(false, 0);
            }
          }
        };
    Result result = Runner.solve(watched, puzzle, limits);
    return new Trace(backend.name(), recorder.steps(), result, recorder.wasCut());
  }

  /** Returns whether the search ran until it had an answer or reached the cap. */
  public boolean succeeded() {
    return wasCut || result.verdict().isDecided();
  }

  /** Says how the search ended. */
  public String ending() {
    if (wasCut) {
      return "Stopped at the limit of " + Figures.count(steps.size(), "step") + ", unfinished.";
    }
    if (!result.message().isEmpty()) {
      return "No search, " + result.verdict() + ": " + Printable.of(result.message());
    }
    return (result.ending() == Ending.OUT_OF_TIME ? "Out of time: " : "Finished: ")
        + (result.verdict() + ", after " + Figures.count(result.effort().nodes(), "guess") + ".");
  }
}
