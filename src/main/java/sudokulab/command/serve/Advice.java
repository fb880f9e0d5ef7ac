package sudokulab.command.serve;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns advice about options of the command line into advice about the page. */
final class Advice {
  /**
   * What stands in place of some words.
   *
   * @param button the text of a button that reads the input again as advised, or ""
   * @param option how {@link ReadRoute} then reads
   */
  private record Change(String words, String instead, String button, String option) {}

  private static final List<Change> CHANGES =
      List.of(
          new Change(
              "; to solve without it, add --ignore-drawings",
              "",
              "Ignore the drawings",
              ReadRoute.DRAWINGS),
          new Change(
              " \\(--candidates keeps them\\)", "", "Use the pencil marks", ReadRoute.CANDIDATES),
          new Change(
              "give its rules with --rules[^;]*",
              "you can open the digits alone, and then add its rules under Rules and Draw",
              "Open the digits alone",
              ReadRoute.CLASSIC),
          new Change("try --box (\\w+)", "try boxes of $1 under Rules", "", ""),
          new Change(
              "give --symbols", "write the digits from 1, with dots for empty cells", "", ""),
          new Change("with check, choose one with --puzzle-field", "keep only one of them", "", ""),
          new Change("draw it in sudoku serve", "make it with New and Draw", "", ""),
          new Change("--rules and --box", "rules and boxes", "", ""),
          // Any other clause that names an option is of no use here.
          new Change("; [^;']* --[a-z][^;]*", "", "", ""));

  private Advice() {}

  static String onPage(String message) {
    return CHANGES.stream()
        .reduce(
            message, (text, change) -> text.replaceAll(change.words, change.instead), (a, b) -> b);
  }

  /** Returns the buttons that go with a message. */
  static List<Map<String, String>> buttons(String message) {
    return CHANGES.stream()
        .filter(
            change ->
                !change.button.isEmpty() && Pattern.compile(change.words).matcher(message).find())
        .map(change -> Map.of("button", change.button, "option", change.option))
        .toList();
  }
}
