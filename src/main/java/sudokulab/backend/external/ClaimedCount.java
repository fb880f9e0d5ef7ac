package sudokulab.backend.external;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.solver.Limits;

/**
 * What a program says in words about the number of solutions.
 *
 * @param exact whether it says that there are no more
 */
record ClaimedCount(long solutions, boolean exact) {
  static final ClaimedCount NOTHING = new ClaimedCount(-1, false);

  private static final String NUMBER = "(?<number>\\d{1,3}(?:,\\d{3})++|\\d{1,30}+)\\+?";
  private static final String HOW = "(?:(?<how>more than|over|at least|exactly|only) )?";

  /** As in "Found 2 solutions". The number in "Puzzle 2 solution:" is no count. */
  private static final Pattern NUMBER_FIRST =
      Pattern.compile(
          "(?i)(?:^\\W*|[:,.!] |\\(|\\b(?:found|has|have|are|is|with|of) )"
              + (HOW
                  + NUMBER
                  + " (?:(?:distinct|different|valid|possible|unique|total) )?solution"));

  /** As in "Number of solutions: 2". What follows "Solutions:" may also be a grid. */
  private static final Pattern NUMBER_LAST =
      Pattern.compile(
          "(?i)(?:solution(?:s|\\(s\\))(?: found| counted)?|solutions?[ _]?count|\"count)\"?"
              + ("(?: is |\\s*[:=]\\s*)" + HOW + NUMBER + "(?![ ,|]*\\d|\\.\\d)"));

  private static final Pattern SEVERAL =
      Pattern.compile(
          "(?i)(?<!no |not )(?:(?:multiple|several|many|more than one) (?:\\w+ )?solution|ambiguous)"
              + "|(?:not|n't|non)[ -]?unique\\b|unique\\w*+\\W++(?:no|false)\\b|(?:^|\\d)\\W*multiple\\W*$");

  /** With no grid beside them, these words may also mean that there is no solution. */
  private static final Pattern NOT_ONE =
      Pattern.compile("(?i)\\b(?:no|not|\\w+n't)(?: have)?(?: an?)? unique solution");

  private static final Pattern UNIQUE =
      Pattern.compile(
          "(?i)\\b(?:unique|single|only(?: one| possible)?|exactly one) solution\\b|\\bno other solution|\\buniquely solv"
              + "|\\b(?:solution|puzzle|sudoku|it) is unique|(?:^|\\d|:)\\W*unique\\W*$|unique\\w*+\\W++(?:yes|true)\\b");

  /** A banner or a prompt speaks of solutions too, but claims nothing about this puzzle. */
  private static final Pattern NO_CLAIM =
      Pattern.compile(
          "(?i)\\b(?:enter|must|should|assum\\w+|whether|if|check(?:ing|s)?|search(?:ing|es)|looking"
              + "|max\\w*|up to|usage|welcome|program|finds|solves|will|so far)\\b");

  /** Returns the last claim in some output. A number says more than words do. */
  static ClaimedCount in(String output, int size, boolean withGrid) {
    ClaimedCount worded = NOTHING;
    ClaimedCount counted = NOTHING;
    for (String line : output.lines().filter(ClaimedCount::mayClaim).toList()) {
      ClaimedCount number = numberIn(line, size);
      counted = number.equals(NOTHING) ? counted : number;
      if (NOT_ONE.matcher(line).find()) {
        worded = withGrid ? new ClaimedCount(2, false) : NOTHING;
      } else if (SEVERAL.matcher(line).find()) {
        worded = new ClaimedCount(2, false);
      } else if (UNIQUE.matcher(line).find()) {
        worded = new ClaimedCount(1, true);
      }
    }
    return counted.solutions > worded.solutions || counted.solutions == 0 ? counted : worded;
  }

  private static boolean mayClaim(String line) {
    String lower = line.toLowerCase(Locale.ROOT);
    return Stream.of("solution", "uniq", "multiple", "ambig", "count").anyMatch(lower::contains)
        && !NO_CLAIM.matcher(line).find();
  }

  private static ClaimedCount numberIn(String line, int size) {
    for (Pattern form : List.of(NUMBER_FIRST, NUMBER_LAST)) {
      Matcher found = form.matcher(line);
      // A number as long as a row or a grid is the start of a solution.
      if (found.find() && found.group("number").length() % size != 0) {
        long number = parse(found.group("number").replace(",", ""));
        String how = Objects.requireNonNullElse(found.group("how"), "").toLowerCase(Locale.ROOT);
        return switch (how) {
          case "exactly", "only" -> new ClaimedCount(number, true);
          case "" -> new ClaimedCount(number, false);
          default ->
              number > 1 || !how.equals("at least")
                  ? new ClaimedCount(Math.max(2, number), false)
                  : NOTHING;
        };
      }
    }
    return NOTHING;
  }

  static long parse(String number) {
    return new BigInteger(number).min(BigInteger.valueOf(Limits.ALL)).longValue();
  }
}
