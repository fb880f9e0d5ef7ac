package sudokulab.backend.external;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sudokulab.backend.external.Protocol.Channel;
import sudokulab.backend.external.Protocol.Form;

/**
 * The user's command, as a script for {@code sh -c}. The script is the same for every puzzle and
 * folder: those reach the shell only as variables and arguments, never as part of its text.
 *
 * @param text the command as it was typed
 * @param folder where it runs, or null for the current folder
 * @param build the command to run there once beforehand, if there is one
 */
public record ShellCommand(String text, @Nullable Path folder, @Nullable String build) {
  static final String FILE_VARIABLE = "SUDOKU_FILE";
  static final String ANSWER_VARIABLE = "SUDOKU_ANSWER";

  private static final String PLACEHOLDER = "{}";

  /** Makes a command that runs in the current folder. */
  public ShellCommand(String text) {
    this(text, null, null);
  }

  /** Returns whether an exit code is the shell's way to say that it found nothing to run. */
  static boolean meansNotFound(int code) {
    return code == 126 || code == 127;
  }

  /** Returns a new map with what a report records about the command. */
  public Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>(Map.of("command", text));
    if (folder != null) {
      options.put("folder", folder.toString());
    }
    return options;
  }

  /** Returns the protocol that is tried first, and that holds if no other works. */
  public Protocol defaultProtocol() {
    return text.contains(PLACEHOLDER)
        ? new Protocol(Channel.FILE, Form.ROWS, '.')
        : new Protocol(Channel.FILTER, Form.LINE, '.');
  }

  /** Returns whether the protocol has something to put in place of any {@code {}}. */
  boolean suits(Protocol protocol) {
    return !(text.contains(PLACEHOLDER) && protocol.channel().isStandardInput());
  }

  /** Returns the command with the puzzle's arguments in place of {@code {}}, or else at its end. */
  String script(Channel channel) {
    if (channel.isStandardInput()) {
      return text;
    }
    String puzzle = channel == Channel.ARGS ? "\"$@\"" : "\"$" + FILE_VARIABLE + "\"";
    String script = text.contains(PLACEHOLDER) ? fill(puzzle) : text.strip() + " " + puzzle;
    return channel == Channel.FILES ? script.strip() + " \"$" + ANSWER_VARIABLE + "\"" : script;
  }

  /** Puts the words in place of each {@code {}}, outside whatever quotes surround it. */
  private String fill(String words) {
    StringBuilder script = new StringBuilder();
    char quote = 0;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int next = at + 1;
      if (text.startsWith(PLACEHOLDER, at)) {
        String reopen = quote == 0 ? "" : String.valueOf(quote);
        script.append(reopen).append(words).append(reopen);
        next++;
      } else {
        if (c == '\\' && quote != '\'' && !text.startsWith(PLACEHOLDER, next)) {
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
