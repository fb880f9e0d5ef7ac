package sudokulab.io.write;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pieces of a Markdown report, in which users' text stays text. */
public final class Markdown {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*_\\[\\]<>|&~#$@]|^[-+]|:(?=//)|(?<=www)\\.");

  private Markdown() {}

  public static String list(Stream<String> items) {
    return items.map(item -> "- " + item + "\n").collect(Collectors.joining());
  }

  /** The fence is longer than any run of backticks in the text, so that none can close it. */
  public static String fenced(String text) {
    String fence = "```";
    while (text.contains(fence)) {
      fence += "`";
    }
    return fence + "\n" + text + fence + "\n";
  }

  public static String escape(String text) {
    return MARKUP
        .matcher(text)
        .replaceAll(
            mark ->
                mark.group().equals("<") ? "&lt;" : Matcher.quoteReplacement("\\" + mark.group()));
  }
}
