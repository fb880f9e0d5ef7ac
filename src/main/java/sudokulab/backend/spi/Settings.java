package sudokulab.backend.spi;

import java.util.Map;
import java.util.Objects;

/**
 * The options that a backend runs with.
 *
 * @param values a checked value for each of the provider's options
 * @param seed the seed for any random choice that the backend makes
 */
public record Settings(Map<String, String> values, long seed) {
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
