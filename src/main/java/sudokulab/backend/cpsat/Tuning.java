package sudokulab.backend.cpsat;

import com.google.ortools.sat.SatParameters;
import com.google.ortools.sat.SatParametersOrBuilder;
import java.util.List;
import sudokulab.backend.spi.Settings;
import sudokulab.solver.Limits;

/** The engine's parameters for each choice of options. */
final class Tuning {
  /** Presolve costs about as much as this many conflicts, and shortens only a longer search. */
  private static final int CONFLICTS_BEFORE_PRESOLVE = 3000;

  private Tuning() {}

  /**
   * Returns the parameters to try in turn, until one run gives the answer.
   *
   * @param own those that the user has set. They win over the options.
   */
  static List<SatParameters> attempts(Settings settings, SatParameters own, Limits limits) {
    if (own.hasCpModelPresolve() || !settings.choice("presolve").equals("auto")) {
      return List.of(of(settings, own, limits, settings.flag("presolve")).build());
    }
    // Not every kind of worker counts conflicts, and one that does not would never give up.
    SatParameters.Builder quick = CpSatSolver.onOneWorker(of(settings, own, limits, false));
    quick.setMaxNumberOfConflicts(
        Math.min(CONFLICTS_BEFORE_PRESOLVE, quick.getMaxNumberOfConflicts()));
    return List.of(quick.build(), of(settings, own, limits, true).build());
  }

  private static SatParameters.Builder of(
      Settings settings, SatParameters own, Limits limits, boolean presolve) {
    SatParameters.Builder parameters =
        defaults(settings.seed())
            .setNumWorkers(settings.number("workers"))
            .setCpModelPresolve(presolve);
    if (settings.choice("search").equals("lean")) {
      // What is lean depends on the workers and on presolve, which the user may have set.
      lean(parameters, parameters.clone().mergeFrom(own));
    }
    return forListing(parameters.mergeFrom(own), limits);
  }

  /** Returns the engine's own parameters, on one worker. */
  static SatParameters.Builder defaults(long seed) {
    SatParameters.Builder parameters = SatParameters.newBuilder().setNumWorkers(1);
    return parameters.setRandomSeed(parameters.getRandomSeed() + Long.hashCode(seed));
  }

  /** Sets what every run needs, whatever else is tuned. */
  static SatParameters.Builder forListing(SatParameters.Builder parameters, Limits limits) {
    return parameters
        // The engine's own handler aborts the JVM on Ctrl-C.
        .setCatchSigintSignal(false)
        .setEnumerateAllSolutions(limits.solutions() > 1)
        .clearStopAfterFirstSolution();
  }

  private static void lean(SatParameters.Builder parameters, SatParametersOrBuilder chosen) {
    parameters
        // Else half of the workers try local search, which can prove nothing.
        .setNumFullSubsolvers(chosen.getNumWorkers())
        // These pay off on large optimisation models. On an exact cover they only take time.
        .setLinearizationLevel(0)
        .setSymmetryLevel(0)
        .setCpModelProbingLevel(chosen.getCpModelPresolve() ? 2 : 0)
        .setUseSatInprocessing(false)
        .setAutoDetectGreaterThanAtLeastOneOf(false)
        // Always guess that a cell holds a digit: that settles dozens of variables, while the
        // opposite guess settles one.
        .setInitialPolarity(SatParameters.Polarity.POLARITY_TRUE)
        .setUsePhaseSaving(false)
        // A conflict comes at the end of a long chain of singles, so raise the activity of its
        // links too.
        .setAlsoBumpVariablesInConflictReasons(true)
        // Every house bears on every other, so old conflicts stay relevant: forget them slowly.
        .setVariableActivityDecay(0.95)
        .setGlucoseMaxDecay(0.99);
  }
}
