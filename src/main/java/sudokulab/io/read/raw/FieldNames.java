package sudokulab.io.read.raw;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** What columns and JSON fields are called, in any letter case. The likeliest name comes first. */
public final class FieldNames {
  public static final List<String> PUZZLE =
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
  public static final List<String> SOLUTION =
      List.of("solution", "solutions", "answer", "answers", "solved");

  private static final Pattern ABOUT_SOLUTIONS =
      Pattern.compile("(?i)solution|answer|(?<!un)solved");
  private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");
  private static final Pattern CONSTRAINT =
      Pattern.compile(
          "(anti|non|little|extra|is)?(constraint|variant|rule|ruleset|region|cage|killer|jigsaw|irregular|diagonal|windoku|window|hyper"
              + "|thermo|thermometer|arrow|kropki|dot|sandwich|sandwichsum|knight|king|queen|consecutive|renban|whisper|palindrome"
              + "|inequality|inequalitie|xv|odd|even|parity|clone|quadruple|disjoint|disjointgroup|skyscraper|sum|between|betweenline|fortress)s?");

  /** Every record of a file has the same names, and matching them is slow. */
  private static final Map<String, Meaning> MEANINGS = new ConcurrentHashMap<>();

  private record Meaning(String stem, boolean aboutSolutions, boolean constraint) {}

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
  public static int findColumn(List<String> names, List<String> wanted) {
    int exact = find(names, wanted);
    return exact >= 0
        ? exact
        : find(names.stream().map(name -> meaning(name).stem).toList(), wanted);
  }

  /** Returns the index of a header's puzzle column, or -1. "Sudoku grid, easy" is a title. */
  public static int puzzleColumn(List<String> names) {
    int exact = find(names, PUZZLE);
    return exact >= 0 || findColumn(names, SOLUTION) < 0 ? exact : findColumn(names, PUZZLE);
  }

  private static Meaning meaning(String name) {
    Meaning meaning = MEANINGS.get(name);
    if (meaning == null) {
      meaning =
          new Meaning(
              name.strip().replaceFirst("(?i)[ _-]?(string|str|grid|board)$", ""),
              ABOUT_SOLUTIONS.matcher(name).find(),
              WORD_BREAK
                  .splitAsStream(name)
                  .anyMatch(word -> CONSTRAINT.matcher(word.toLowerCase(Locale.ROOT)).matches()));
      if (name.length() < 100 && MEANINGS.size() < 1000) {
        MEANINGS.put(name, meaning);
      }
    }
    return meaning;
  }

  public static boolean isAboutSolutions(String name) {
    return meaning(name).aboutSolutions;
  }

  /** Returns whether a name has a word in it that stands for a rule of some variant. */
  public static boolean isConstraint(String name) {
    return meaning(name).constraint;
  }
}
