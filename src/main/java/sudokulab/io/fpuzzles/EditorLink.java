package sudokulab.io.fpuzzles;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The links of f-puzzles, SudokuPad and Sudoku Maker. They carry the whole puzzle, so nothing is
 * fetched.
 */
public final class EditorLink {
  private static final Pattern LINK =
      Pattern.compile(
          "(?is)(?:https?://)?(?:[a-z]+\\.)?"
              + "(?:sudokumaker\\.app|f-puzzles\\.com|sudokupad\\.app|crackingthecryptic\\.com|sudokupad\\.svencodes\\.com)([/?].*)");

  /** What precedes the data, in the part of a link after its host. */
  private static final Pattern DATA =
      Pattern.compile(
          "(?:[?&](?:load|puzzle)=|(?:^/|^/sudoku/|[?&]puzzleid=)(?:fpuzzles|fpuz))([^&#?]*)");

  private static final Pattern DRAWN =
      Pattern.compile("(?:^/|^/sudoku/|puzzleid=)(?:scl|ctc)[^&#?]{40}");

  /** Each code can stand for a letter more than the last, so a short link could fill the memory. */
  private static final int MOST_LETTERS = 4_000_000;

  private static final String ADVICE =
      "; open the puzzle in f-puzzles, choose Export, and copy the long link, which has ?load= in it";

  private EditorLink() {}

  /** Returns whether a text is a link to one of these sites. */
  public static boolean isLink(String text) {
    return LINK.matcher(text.strip()).matches();
  }

  /** Returns the JSON in a link, or throws {@link IllegalArgumentException} with advice. */
  public static String unpack(String link) {
    Matcher parts = LINK.matcher(link.strip());
    String rest = parts.matches() ? parts.group(1) : "";
    Matcher data = DATA.matcher(rest);
    boolean maker = link.strip().matches("(?is)[^?]*sudokumaker\\.app[/?].*");
    boolean found = data.find();
    if (!found && maker) {
      throw new IllegalArgumentException(
          "this link holds no puzzle; copy the whole address from Sudoku Maker, with ?puzzle= in it");
    }
    if (!found) {
      throw new IllegalArgumentException(
          (DRAWN.matcher(rest).find()
                  ? "this link is in SudokuPad's own format, which holds drawings and no rules"
                  : "this short link holds no puzzle, only its name on a server")
              + ADVICE);
    }
    // Sudoku Maker's alphabet has a dash in place of the slash.
    String packed =
        data.group(1)
            .replaceAll("(?i)%2B|%20| ", "+")
            .replaceAll(maker ? "-" : "(?i)%2F", "/")
            .replaceAll("(?i)%3D|=", "");
    try {
      return LzString.unpack(packed, MOST_LETTERS);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the link cannot be read: " + e.getMessage(), e);
    }
  }

  /** Returns a link that opens some JSON in f-puzzles. */
  public static String pack(String json) {
    return "https://www.f-puzzles.com/?load=" + LzString.pack(json);
  }
}
