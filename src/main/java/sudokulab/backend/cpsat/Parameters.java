package sudokulab.backend.cpsat;

import com.google.ortools.sat.SatParameters;
import com.google.protobuf.Descriptors.EnumValueDescriptor;
import com.google.protobuf.Descriptors.FieldDescriptor;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import sudokulab.backend.ortools.UnsafeWarning;
import sudokulab.backend.spi.Setting;
import sudokulab.io.Spelling;

/** The engine's own parameters that a user has set by name. */
final class Parameters {
  private static final String LOSES = "it can lose a solution, and so give a wrong verdict";
  private static final String CRASHES = "it can crash or hang the engine";

  /** Which values of a parameter are refused, and why. */
  private record Refusal(String name, Predicate<Object> values, String reason) {}

  /** models/cpsat.md says how these were found. Check them again with a new release of OR-Tools. */
  private static final List<Refusal> REFUSALS =
      List.of(
          new Refusal("enumerate_all_solutions", any -> true, LOSES + "; use --limit"),
          new Refusal("stop_after_first_solution", Boolean.TRUE::equals, LOSES + "; use --limit"),
          new Refusal("keep_all_feasible_solutions_in_presolve", Boolean.FALSE::equals, LOSES),
          new Refusal("instantiate_all_variables", Boolean.FALSE::equals, LOSES),
          new Refusal("fill_tightened_domains_in_response", Boolean.TRUE::equals, LOSES),
          new Refusal("max_presolve_iterations", rounds -> (int) rounds < 1, LOSES),
          new Refusal("use_exact_lp_reason", Boolean.FALSE::equals, LOSES),
          new Refusal("use_optional_variables", Boolean.TRUE::equals, LOSES),
          new Refusal("use_symmetry_in_lp", Boolean.TRUE::equals, LOSES),
          new Refusal("use_pb_resolution", Boolean.TRUE::equals, LOSES),
          new Refusal("disable_constraint_expansion", Boolean.TRUE::equals, CRASHES),
          new Refusal("check_drat_proof", Boolean.TRUE::equals, CRASHES),
          new Refusal("output_drat_proof", Boolean.TRUE::equals, CRASHES),
          new Refusal("use_probing_search", Boolean.TRUE::equals, CRASHES),
          new Refusal("cut_max_active_count_value", most -> (double) most <= 0, CRASHES),
          new Refusal("catch_sigint_signal", Boolean.TRUE::equals, CRASHES),
          new Refusal("log_to_stdout", Boolean.TRUE::equals, "the log goes to standard error"),
          new Refusal(
              "max_time_in_seconds", any -> true, "all backends get the same time; use --timeout"),
          new Refusal(
              "subsolver_params", any -> true, "the parameters inside it cannot be checked"));

  private Parameters() {}

  /**
   * Reads values by their names, or throws {@link IllegalArgumentException} to say what is wrong.
   */
  static SatParameters parse(Map<String, String> typed) {
    UnsafeWarning.silence();
    SatParameters.Builder parameters = SatParameters.newBuilder();
    typed.forEach((name, text) -> set(parameters, field(name), text));
    return withOneNameForWorkers(parameters).build();
  }

  /**
   * Tutorials use an older name. Several workers need care, so {@link CpSatSolver} must see them.
   */
  static SatParameters.Builder withOneNameForWorkers(SatParameters.Builder parameters) {
    return parameters.hasNumSearchWorkers()
        ? parameters.setNumWorkers(parameters.getNumSearchWorkers()).clearNumSearchWorkers()
        : parameters;
  }

  private static FieldDescriptor field(String name) {
    FieldDescriptor field = SatParameters.getDescriptor().findFieldByName(name);
    if (field == null) {
      List<String> names =
          SatParameters.getDescriptor().getFields().stream().map(FieldDescriptor::getName).toList();
      throw new IllegalArgumentException(
          "CP-SAT has no parameter '" + name + "'" + Spelling.suggestion(name, names));
    }
    return field;
  }

  /** A list is written with +, since a comma separates backends. */
  private static void set(SatParameters.Builder parameters, FieldDescriptor field, String text) {
    Object value =
        field.isRepeated()
            ? Stream.of(text.split("\\+", -1)).map(item -> value(field, item)).toList()
            : value(field, text);
    for (Refusal refusal : REFUSALS) {
      if (refusal.name().equals(field.getName()) && refusal.values().test(value)) {
        throw new IllegalArgumentException(
            field.getName() + "=" + text + " is refused: " + refusal.reason());
      }
    }
    parameters.setField(field, value);
  }

  private static Object value(FieldDescriptor field, String text) {
    String name = field.getName();
    try {
      return switch (field.getJavaType()) {
        case INT -> Integer.valueOf(text);
        case LONG -> Long.valueOf(text);
        case DOUBLE -> Double.valueOf(text);
        case BOOLEAN -> Boolean.valueOf(Setting.flag(name, "", false).accept(text));
        case ENUM -> {
          String[] choices =
              field.getEnumType().getValues().stream()
                  .map(EnumValueDescriptor::getName)
                  .toArray(String[]::new);
          yield field.getEnumType().findValueByName(Setting.choice(name, "", choices).accept(text));
        }
        default -> text;
      };
    } catch (NumberFormatException e) {
      String kind =
          field.getJavaType() == FieldDescriptor.JavaType.DOUBLE ? "a number" : "a whole number";
      throw new IllegalArgumentException(name + " cannot be '" + text + "'; expected " + kind, e);
    }
  }
}
