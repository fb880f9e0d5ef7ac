package sudokulab.backend.external;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Protocol.Channel;

/**
 * The user's command, as a script for {@code sh -c}. The script is the same for every puzzle and
 * folder: those reach the shell only as variables and arguments, never as part of its text.
 *
 * @param text the command as it was typed
 * @param handIn the student's work in whose copy it runs, or null to run in the current folder
 */
public record ShellCommand(String text, @Nullable HandIn handIn) {
  /** The variable that holds {@link HandIn#main}. */
  public static final String MAIN_VARIABLE = "SUDOKU_MAIN";

  private static final String CLASS_VARIABLE = "SUDOKU_CLASS";
  private static final Pattern PARENT = Pattern.compile("(?<![\\w./-])\\.\\.(?=/)");
  static final String FILE_VARIABLE = "SUDOKU_FILE";
  static final String ANSWER_VARIABLE = "SUDOKU_ANSWER";

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{}");

  /** Makes a command that runs in the current folder. */
  public ShellCommand(String text) {
    this(text, null);
  }

  /** Returns whether an exit code is the shell's way to say that it found nothing to run. */
  static boolean meansNotFound(int code) {
    return code == 126 || code == 127;
  }

  /** Returns a new map with what a report records about the command. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>(Map.of("command", text));
    if (handIn != null) {
      options.put("folder", handIn.original().toString());
    }
    return options;
  }

  /** Returns the protocol that is tried first, and that holds if no other works. */
  public Protocol defaultProtocol() {
    return Protocol.parse(text.contains("{}") ? "file" : "filter");
  }

  /** Returns whether the protocol has something to put in place of any {@code {}}. */
  boolean suits(Protocol protocol) {
    return protocol.channel().hasArguments() || !text.contains("{}");
  }

  /** Returns the command with the puzzle's arguments in place of {@code {}}, or else at its end. */
  String script(Channel channel) {
    if (!channel.hasArguments()) {
      return text;
    }
    String puzzle = channel == Channel.ARGS ? "\"$@\"" : "\"$" + FILE_VARIABLE + "\"";
    String script =
        text.contains("{}") ? replace(text, PLACEHOLDER, puzzle) : text.strip() + " " + puzzle;
    return channel == Channel.FILES ? script.strip() + " \"$" + ANSWER_VARIABLE + "\"" : script;
  }

  /** Prepares a script. In the copy of a hand-in, ../ still means the folder of the class. */
  ProcessBuilder prepare(ProcessGroup group, String script, List<String> arguments)
      throws IOException {
    if (handIn == null) {
      return group.prepare(script, arguments, null);
    }
    ProcessBuilder program =
        group.prepare(
            replace(script, PARENT, "\"$" + CLASS_VARIABLE + "\""), arguments, handIn.copy());
    program
        .environment()
        .put(CLASS_VARIABLE, String.valueOf(handIn.original().toAbsolutePath().getParent()));
    program.environment().put(MAIN_VARIABLE, handIn.main());
    return program;
  }

  /**
   * Puts the words in place of each match of two characters, outside whatever quotes surround it.
   */
  private static String replace(String text, Pattern pattern, String words) {
    List<Integer> matches = pattern.matcher(text).results().map(MatchResult::start).toList();
    StringBuilder script = new StringBuilder();
    char quote = 0;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int next = at + 1;
      if (matches.contains(at)) {
        String reopen = quote == 0 ? "" : String.valueOf(quote);
        script.append(reopen).append(words).append(reopen);
        next++;
      } else {
        if (c == '\\' && quote != '\'' && !matches.contains(next)) {
          next = Math.min(text.length(), next + 1);
        } else if (c == quote) {
          quote = 0;
        } else if (quote == 0 && (c == '\'' || c == '"')) {
          quote = c;
        }
        script.append(text, at, next);
      }
      at = next;
    }
    return script.toString();
  }
}
