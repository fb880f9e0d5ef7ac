package sudokulab.analysis;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import sudokulab.constraint.RuleTypes;
import sudokulab.constraint.primitive.Lowering;
import sudokulab.constraint.rule.Placement;
import sudokulab.constraint.rule.Rule;
import sudokulab.constraint.rule.RuleType;

/** Puts a faulty rule in the catalogue until it is closed. Its check stays as it was. */
final class PlantedRule implements Rule, AutoCloseable {
  private final RuleType real;
  private final BiConsumer<Placement, Lowering> lowering;
  private final boolean survivesAnything;

  private PlantedRule(
      RuleType real, BiConsumer<Placement, Lowering> lowering, boolean survivesAnything) {
    this.real = real;
    this.lowering = lowering;
    this.survivesAnything = survivesAnything;
    catalogue()
        .put(
            real.name(),
            new RuleType(
                real.name(), real.shape(), real.values(), this, real.title(), real.meaning()));
  }

  static PlantedRule loweredAs(RuleType real, BiConsumer<Placement, Lowering> lowering) {
    return new PlantedRule(real, lowering, false);
  }

  /** The rule lets shuffling turn the grid and rename the digits. */
  static PlantedRule survivingAnyShuffle(RuleType real) {
    return new PlantedRule(real, real.rule()::lower, true);
  }

  /** Makes the check of the lowering test every rule again. */
  static void forgetPassedRules() {
    PlantedRule.<Set<?>>constant(LoweringCheck.class, "PASSED").clear();
  }

  private static Map<String, RuleType> catalogue() {
    return constant(RuleTypes.class, "TYPES");
  }

  @SuppressWarnings("unchecked")
  private static <T> T constant(Class<?> owner, String name) {
    try {
      Field field = owner.getDeclaredField(name);
      field.setAccessible(true);
      return (T) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  @Override
  public List<Integer> check(Placement at, int[] digits) {
    return real.rule().check(at, digits);
  }

  @Override
  public void lower(Placement at, Lowering out) {
    lowering.accept(at, out);
  }

  @Override
  public boolean needsHouse(Placement at) {
    return real.rule().needsHouse(at);
  }

  @Override
  public boolean survivesTurning(Placement at) {
    return survivesAnything || real.rule().survivesTurning(at);
  }

  @Override
  public boolean survivesRelabelling(Placement at) {
    return survivesAnything || real.rule().survivesRelabelling(at);
  }

  @Override
  public void close() {
    catalogue().put(real.name(), real);
  }
}
