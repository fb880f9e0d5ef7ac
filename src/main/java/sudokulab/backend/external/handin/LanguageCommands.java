package sudokulab.backend.external.handin;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The commands of one option: each is for a language, as in {@code java=java Main}, or for any. */
public final class LanguageCommands {
  private static final String ANY = "any";
  private static final Pattern NAMED =
      Pattern.compile("(?s)(python|java|c|cpp|c\\+\\+|\\.\\w+)=(.*)");

  private final Map<String, String> commands = new LinkedHashMap<>();

  /** Reads the option's values, or throws {@link IllegalArgumentException}. */
  public LanguageCommands(List<String> typed) {
    for (String text : typed) {
      Matcher named = NAMED.matcher(text);
      String language = named.matches() ? Sources.languageOf(named.group(1)) : ANY;
      String command = named.matches() ? named.group(2) : text;
      if (commands.put(language, command) != null) {
        throw new IllegalArgumentException(
            "give one command for each language, and at most one with no language");
      }
    }
    commands.values().removeIf(String::isBlank);
  }

  @Nullable String forLanguage(String language) {
    return commands.get(language);
  }

  @Nullable String forAny() {
    return commands.get(ANY);
  }

  Stream<String> languages() {
    return commands.keySet().stream();
  }

  Stream<String> all() {
    return commands.values().stream();
  }
}
