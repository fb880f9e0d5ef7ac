package sudokulab.backend.cpsat;

import com.google.ortools.sat.SatParameters;
import sudokulab.solver.Limits;
import sudokulab.spi.Settings;

/** The engine's parameters for each choice of options. */
final class Tuning {
  private Tuning() {}

  static SatParameters of(Settings settings, Limits limits) {
    SatParameters.Builder parameters = SatParameters.newBuilder();
    parameters
        // The engine's own handler aborts the JVM on Ctrl-C.
        .setCatchSigintSignal(false)
        .setEnumerateAllSolutions(limits.solutions() > 1)
        .setNumWorkers(settings.number("workers"))
        .setCpModelPresolve(settings.flag("presolve"))
        .setRandomSeed(parameters.getRandomSeed() + Long.hashCode(settings.seed()));
    if (settings.choice("search").equals("lean")) {
      lean(parameters);
    }
    return parameters.build();
  }

  private static void lean(SatParameters.Builder parameters) {
    parameters
        // These pay off on large optimisation models. On an exact cover they only take time.
        .setLinearizationLevel(0)
        .setSymmetryLevel(0)
        .setCpModelProbingLevel(0)
        .setUseSatInprocessing(false)
        .setAutoDetectGreaterThanAtLeastOneOf(false)
        // Always guess that a cell holds a digit: that settles dozens of variables, while the
        // opposite guess settles one.
        .setInitialPolarity(SatParameters.Polarity.POLARITY_TRUE)
        .setUsePhaseSaving(false)
        // Every house bears on every other, so old conflicts stay relevant: forget them slowly.
        .setVariableActivityDecay(0.95)
        .setGlucoseMaxDecay(0.99);
  }
}
