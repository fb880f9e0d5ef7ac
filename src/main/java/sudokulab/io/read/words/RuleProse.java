package sudokulab.io.read.words;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sudokulab.io.Characters;
import sudokulab.io.RuleNames;

/**
 * Tells whether English prose speaks of a variant. It can refuse a puzzle, and never add a rule.
 */
public final class RuleProse {
  private static final List<Words> NORMAL =
      List.of(Words.CLASSIC, Words.NORMAL, Words.BOX, Words.DENIAL, Words.REPEAT);

  private static final Pattern IN_LINK =
      Pattern.compile(
          ("(?i)" + String.join("|", Words.LINKED_VARIANT.all()))
              + "|sudoku[-_]?x(?![a-z])|(?<![a-z])(x[-_]?sudoku|arrow|cage)|shape=[1-9]"
              + "|(variant|rules?|constraints?)=(?!classic|normal|standard|none|&|$)\\w*");

  private RuleProse() {}

  /** Returns the variant that a text names, or else the further rule that it states, or "". */
  public static String variantIn(String text) {
    List<String> words = Words.of(text);
    String name = Words.VARIANT.firstIn(words);
    if (!name.isEmpty() && !String.join(" ", words).matches("(.* )?(no|not a) " + name + ".*")) {
      return name;
    }
    if (words.contains("diagonal") && String.join("", words).matches("\\d*diagonal\\d*")) {
      return "diagonal";
    }
    return Words.FEATURE.isIn(words) ? ruleIn(text) : "";
  }

  /** Returns whether a short remark has words that are mostly used in rules. */
  public static boolean hintsAtRule(String text) {
    List<String> words = Words.of(text);
    return words.size() > 2
        && words.size() < 20
        && (Words.FEATURE.isIn(words) || words.contains("consecutive"))
        && !Words.LABEL.isIn(words);
  }

  /** Returns the variant that a link names, in which words may run together, or "". */
  public static String variantInLink(String link) {
    Matcher name = IN_LINK.matcher(link.replaceAll("\\w++=(0|false)(&|$)", ""));
    return name.find() ? name.group() : "";
  }

  /** Returns the first sentence that states a further rule, or "". */
  public static String ruleIn(String text) {
    for (String sentence : sentences(text)) {
      List<String> words = Words.of(sentence);
      // Talk of one cell is about solving.
      if (Stream.of(Words.FEATURE, Words.SUBJECT, Words.DEMAND).allMatch(kind -> kind.isIn(words))
          && words.stream().noneMatch(word -> word.matches("r\\d+c\\d+"))) {
        return sentence.strip();
      }
    }
    return "";
  }

  /** Returns the first sentence of some rules that is not about the normal ones, or "". */
  public static String beyondNormal(String text) {
    for (String sentence : sentences(text)) {
      List<String> words = Words.of(sentence);
      if (!words.stream().allMatch(RuleProse::isNormal)
          || Words.DENIAL.isIn(words) != Words.REPEAT.isIn(words)) {
        return sentence.strip();
      }
    }
    // Rows and columns with no boxes make a Latin square, and regions of no shape a jigsaw.
    List<String> all = Words.of(text);
    boolean shaped = String.join(" ", all).matches(".*(square|grids|\\d ?x? ?\\d.*region).*");
    return Words.CLASSIC.isIn(all) || Words.BOX.isIn(all) || shaped ? "" : text.strip();
  }

  private static boolean isNormal(String word) {
    return NORMAL.stream().anyMatch(kind -> kind.has(word)) || word.matches("\\d+(x\\d+)?");
  }

  /**
   * Returns whether a text is long enough to state a rule, and states more than the normal ones.
   */
  public static boolean mayStateRule(String text) {
    return Characters.count(text, c -> c == ' ') > 3
        && Words.of(text).stream().filter(word -> word.matches("\\p{L}{2,}")).count() > 4
        && !beyondNormal(text).isEmpty();
  }

  /** Returns a text without its words for the rules that have these names. */
  public static String without(List<String> rules, String text) {
    List<String> words = new ArrayList<>(List.of("rules apply"));
    for (String name : rules) {
      words.add(
          switch (RuleNames.type(name)) {
            case "diagonal" -> "diagonal|sudoku.?x|x.?sudoku";
            case "windoku" -> "windoku|hyper|regions";
            case "jigsaw" -> "jigsaw|irregular|regions";
            case "killer" -> "killer|cage";
            // Other rules have too many descriptions to tell them from further rules.
            default -> ".+";
          });
    }
    return rules.isEmpty() ? text : text.replaceAll("(?i)" + String.join("|", words), "-");
  }

  /** Returns whether the rules that the user gave say what to make of a variant's mention. */
  public static boolean isSettled(String variant, List<String> given) {
    String words =
        String.join("", Words.of(variant))
            .replaceAll("sudokux|xsudoku", "diagonal")
            .replace("hyper", "windoku");
    return given.stream()
        .map(name -> RuleNames.type(name).replaceAll("anti|non|groups", ""))
        .anyMatch(name -> name.equals("classic") || words.contains(name));
  }

  private static List<String> sentences(String text) {
    return Characters.split(text, c -> c == '.' || c == '\n' || c == '!');
  }
}
