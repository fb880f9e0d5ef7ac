package sudokulab.backend.spi;

import java.util.List;
import java.util.Locale;
import sudokulab.io.Spelling;

/**
 * One option of a backend, typed as {@code :key=value}.
 *
 * @param choices the values allowed, or none for a whole number from 1 up
 */
public record Setting(String key, String defaultValue, List<String> choices, String meaning) {
  /** An option with named values, of which the first is the default. */
  public static Setting choice(String key, String meaning, String... choices) {
    return new Setting(key, choices[0], List.of(choices), meaning);
  }

  /** An option that is {@code true} or {@code false}. */
  public static Setting flag(String key, String meaning, boolean defaultValue) {
    return new Setting(key, String.valueOf(defaultValue), List.of("true", "false"), meaning);
  }

  /** An option that is a whole number from 1 up. */
  public static Setting number(String key, String meaning, int defaultValue) {
    return new Setting(key, String.valueOf(defaultValue), List.of(), meaning);
  }

  /** Returns a typed value in its declared spelling, or throws if it is not allowed. */
  public String accept(String value) {
    if (choices.isEmpty() && value.matches("[1-9][0-9]{0,3}")) {
      return value;
    }
    String word =
        switch (choices.contains("true") ? value.toLowerCase(Locale.ROOT) : "") {
          case "on", "yes" -> "true";
          case "off", "no" -> "false";
          default -> value;
        };
    for (String choice : choices) {
      if (choice.equalsIgnoreCase(word)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        (key + " cannot be '" + value + "'" + Spelling.suggestion(value, choices))
            + ("; expected " + allowed()));
  }

  /** Returns the allowed values, for people. */
  public String allowed() {
    return choices.isEmpty() ? "1-9999" : String.join("|", choices);
  }
}
