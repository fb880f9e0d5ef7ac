package sudokulab.backend.spi;

import java.util.List;
import java.util.Locale;
import sudokulab.io.Spelling;

/**
 * One option of a backend, typed as {@code :key=value}.
 *
 * @param choices the values allowed, or none for a value of the same kind as the default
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

  /** An option that is any name. */
  public static Setting word(String key, String meaning, String defaultValue) {
    return new Setting(key, defaultValue, List.of(), meaning);
  }

  private boolean isNumber() {
    return defaultValue.matches("[0-9]+");
  }

  /** Returns a typed value in its declared spelling, or throws if it is not allowed. */
  public String accept(String value) {
    if (choices.isEmpty() && value.matches(isNumber() ? "[1-9][0-9]{0,3}" : "\\w[\\w.@-]*")) {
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
    if (choices.isEmpty()) {
      return isNumber() ? "1-9999" : "a name";
    }
    return String.join("|", choices);
  }
}
