package sudokulab.backend.external;

/**
 * The user's command, as a script for {@code sh -c}. The script is the same for every puzzle: the
 * puzzles are in a file, and even the file's path reaches the shell only as a variable.
 *
 * @param text the command as it was typed
 */
record ShellCommand(String text) {
  static final String FILE_VARIABLE = "SUDOKU_FILE";

  private static final String PLACEHOLDER = "{}";

  /** Returns whether the program takes one puzzle in a file, and not many on standard input. */
  boolean takesFile() {
    return text.contains(PLACEHOLDER);
  }

  /** Returns the command with each {@code {}} as one word, whatever quotes surround it. */
  String script() {
    StringBuilder script = new StringBuilder();
    char quote = 0;
    int at = 0;
    while (at < text.length()) {
      char c = text.charAt(at);
      int next = at + 1;
      if (text.startsWith(PLACEHOLDER, at)) {
        String reopen = quote == 0 ? "" : String.valueOf(quote);
        script.append(reopen).append("\"$" + FILE_VARIABLE + "\"").append(reopen);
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
