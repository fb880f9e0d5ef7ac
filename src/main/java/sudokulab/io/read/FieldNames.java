package sudokulab.io.read;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import sudokulab.io.Printable;

/** What columns and JSON fields are called, in any letter case. The likeliest name comes first. */
final class FieldNames {
  static final List<String> PUZZLE =
      List.of(
          "puzzle",
          "puzzles",
          "quizzes",
          "quiz",
          "question",
          "questions",
          "board",
          "grid",
          "sudoku",
          "problem",
          "mission",
          "unsolved");
  static final List<String> SOLUTION =
      List.of("solution", "solutions", "answer", "answers", "solved");

  private static final Pattern ABOUT_SOLUTIONS =
      Pattern.compile("(?i)solution|answer|(?<!un)solved");
  private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");
  private static final Pattern CONSTRAINT =
      Pattern.compile(
          "(anti|non|little|extra|is)?(constraint|variant|rule|ruleset|region|cage|killer|jigsaw|irregular|diagonal|windoku|window|hyper"
              + "|thermo|thermometer|arrow|kropki|dot|sandwich|sandwichsum|knight|king|queen|consecutive|renban|whisper|palindrome"
              + "|inequality|inequalitie|xv|odd|even|parity|clone|quadruple|disjoint|disjointgroup|skyscraper|sum|between|betweenline|fortress)s?");

  private FieldNames() {}

  /** Returns the index of the name that comes first among the wanted ones, or -1. */
  static int find(List<String> names, List<String> wanted) {
    for (String name : wanted) {
      for (int i = 0; i < names.size(); i++) {
        if (names.get(i).strip().equalsIgnoreCase(name)) {
          return i;
        }
      }
    }
    return -1;
  }

  /** As {@link #find}, but a name may also go on as in "Puzzle String" or "solution_grid". */
  static int findColumn(List<String> names, List<String> wanted) {
    int exact = find(names, wanted);
    return exact >= 0
        ? exact
        : find(
            names.stream()
                .map(name -> name.strip().replaceFirst("(?i)[ _-]?(string|str|grid|board)$", ""))
                .toList(),
            wanted);
  }

  static boolean isAboutSolutions(String name) {
    return ABOUT_SOLUTIONS.matcher(name).find();
  }

  /** Returns whether the value under such a name may be that of a variant, as in type: killer. */
  static boolean isKind(String name) {
    return List.of("type", "kind", "mode").contains(name.strip().toLowerCase(Locale.ROOT));
  }

  /** Returns whether a name has a word in it that stands for a rule of some variant. */
  static boolean isConstraint(String name) {
    return WORD_BREAK
        .splitAsStream(name)
        .anyMatch(word -> CONSTRAINT.matcher(word.toLowerCase(Locale.ROOT)).matches());
  }

  /** Returns whether the value under such a name says that there is no such rule. */
  static boolean meansNothing(String value) {
    return List.of("", "false", "0", "no", "none", "[]", "classic", "standard", "normal")
        .contains(value.strip().toLowerCase(Locale.ROOT));
  }

  static Flaw unsupported(long line, String name) {
    return new Flaw(
        line,
        (Printable.quoted(name)
                + " states rules that cannot be read here, so the puzzle was not solved; ")
            + "supported are diagonal, windoku, and regions and cages in the JSON form");
  }
}
