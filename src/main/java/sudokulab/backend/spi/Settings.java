package sudokulab.backend.spi;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The options that a backend runs with.
 *
 * @param values a checked value for each of the provider's options
 * @param seed the seed for any random choice that the backend makes
 */
public record Settings(Map<String, String> values, long seed) {
  /** Starts the key of an engine's own parameter. */
  public static final String PARAMETER = "param.";

  /** Returns the values of the engine's own parameters, by their names. */
  public Map<String, String> parameters() {
    Map<String, String> parameters = new LinkedHashMap<>();
    for (Map.Entry<String, String> value : values.entrySet()) {
      if (value.getKey().startsWith(PARAMETER)) {
        parameters.put(value.getKey().substring(PARAMETER.length()), value.getValue());
      }
    }
    return parameters;
  }

  /** Returns the value of a {@link Setting#choice}. */
  public String choice(String key) {
    return Objects.requireNonNull(values.get(key), key);
  }

  /** Returns the value of a {@link Setting#flag}. */
  public boolean flag(String key) {
    return Boolean.parseBoolean(choice(key));
  }

  /** Returns the value of a {@link Setting#number}. */
  public int number(String key) {
    return Integer.parseInt(choice(key));
  }
}
