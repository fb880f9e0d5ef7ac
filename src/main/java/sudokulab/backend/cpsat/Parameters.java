package sudokulab.backend.cpsat;

import com.google.ortools.sat.SatParameters;
import sudokulab.grid.Rules;
import sudokulab.spi.Settings;

/** The engine's parameters for each choice of options. */
final class Parameters {
  private Parameters() {}

  static SatParameters of(Settings settings, Rules rules) {
    SatParameters.Builder parameters = SatParameters.newBuilder();
    parameters
        // The engine's own handler aborts the JVM on Ctrl-C.
        .setCatchSigintSignal(false)
        .setNumWorkers(settings.number("workers"))
        .setCpModelPresolve(settings.flag("presolve"))
        .setRandomSeed(parameters.getRandomSeed() + Long.hashCode(settings.seed()));
    if (settings.choice("search").equals("lean")) {
      lean(parameters);
    }
    return parameters.build();
  }

  /** Turns off what helps in optimising large models, and only costs time on an exact cover. */
  private static void lean(SatParameters.Builder parameters) {
    parameters
        .setLinearizationLevel(0)
        .setSymmetryLevel(0)
        .setCpModelProbingLevel(0)
        .setUseSatInprocessing(false);
  }
}
