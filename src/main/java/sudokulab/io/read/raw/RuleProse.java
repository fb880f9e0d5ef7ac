package sudokulab.io.read.raw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import sudokulab.grid.Rules;
import sudokulab.io.Characters;
import sudokulab.io.Printable;
import sudokulab.io.RuleNames;

/**
 * Tells whether English prose speaks of a variant. It can refuse a puzzle, and never add a rule.
 */
public final class RuleProse {
  /**
   * Skyscrapers and wings are solving techniques too, and a diagonal may be an axis of symmetry.
   */
  private static final List<String> VARIANTS =
      phrases(
          "killer,jigsaw,windoku,thermo,thermos,thermometer,thermometers,kropki,renban,futoshiki,"
              + "antiknight,anti knight,antiking,anti king,nonconsecutive,non consecutive,"
              + "sudokux,sudoku x,xsudoku,x sudoku,diagonal sudoku,sudoku diagonal,hypersudoku,"
              + "hyper sudoku,irregular sudoku,sandwich sudoku,arrow sudoku,consecutive sudoku,"
              + "odd even,even odd,greater than sudoku,german whispers,disjoint groups,xv sudoku");

  /** A sentence states a further rule if it has one of each of these three. */
  private static final List<String> FEATURES =
      phrases(
          "diagonal,diagonals,diagonally,knight,knights,king,kings,cage,cages,bulb,arrow,arrows,"
              + "white dot,white dots,black dot,black dots,be consecutive,are consecutive,adjacent,"
              + "orthogonally,neighbouring,neighboring,circle,circles,joined by,connected by,"
              + "shaded region,shaded regions,grey regions,gray regions,marked regions,marked line,"
              + "green line,purple line,along a line,along the line,along lines,sum to 5,sum to 10,"
              + "be odd,are odd,be even,are even,outside the grid,irregular,palindrome");

  private static final List<String> SUBJECTS =
      phrases("digit,digits,number,numbers,cell,cells,value,values,1 9,1 to 9");
  private static final List<String> DEMANDS =
      phrases(
          "must,cannot,can t,may not,never,also,repeat,no two,contain,contains,hold,holds,sum,"
              + "add up,increase,differ,are odd,are even,are consecutive,ratio");

  /** All that it takes to state the normal rules. */
  private static final List<String> NORMAL =
      phrases(
          "normal,standard,classic,regular,usual,ordinary,plain,basic,traditional,vanilla,sudoku,"
              + "rule,rules,apply,applies,puzzle,this,is,a,an,the,of,in,into,to,from,through,and,or,"
              + "with,within,so,such,that,each,every,all,any,place,put,fill,enter,insert,complete,"
              + "solve,grid,board,empty,blank,cell,cells,digit,digits,number,numbers,row,rows,column,"
              + "columns,must,should,can,may,contain,contains,has,have,hold,holds,appear,appears,"
              + "occur,occurs,once,exactly,only,one,nine,be,are,do,does,they,it,i,e,x,by,per,using,"
              + "use,outlined,bold,sub,between,unique,different,distinct,up,time,don");

  private static final List<String> BOXES =
      phrases("box,boxes,block,blocks,subgrid,subgrids,square,squares,region,regions,grids");
  private static final List<String> DENIALS = phrases("no,not,never,cannot,t,without");
  private static final List<String> REPEATS =
      phrases("repeat,repeats,repeated,repeating,repetition,repetitions,duplicates,twice,same");

  private RuleProse() {}

  /** Returns the variant that a text names, or else the further rule that it states, or "". */
  public static String variantIn(String text) {
    String words = words(text);
    String name = first(VARIANTS, words);
    if (!name.isEmpty() && first(phrases("no" + name + ",not a" + name), words).isEmpty()) {
      return name.strip();
    }
    return first(FEATURES, words).isEmpty() ? "" : ruleIn(text);
  }

  /** Returns a text without its words for the rules that a puzzle has. */
  public static String without(Rules rules, String text) {
    if (rules.isClassic()) {
      return text;
    }
    List<String> words = new ArrayList<>(List.of("rules apply"));
    for (String name : RuleNames.of(rules)) {
      words.add(
          switch (name) {
            case "diagonal" -> "diagonal|sudoku.?x|x.?sudoku";
            case "windoku" -> "windoku|hyper|regions";
            case "jigsaw" -> "jigsaw|irregular|regions";
            case "killer" -> "killer|cage";
            // Constraints have too many descriptions to tell them from further rules.
            default -> ".+";
          });
    }
    return text.replaceAll("(?i)" + String.join("|", words), "-");
  }

  /** Returns whether a text is just the name of a variant. */
  public static boolean isVariant(String text) {
    String words = words(text).replaceAll("\\d+ ", "");
    String bare = words.replace(" sudoku ", " ");
    return VARIANTS.contains(words) || VARIANTS.contains(bare) || bare.equals(" diagonal ");
  }

  /** Returns the first sentence that states a further rule, or "". */
  static String ruleIn(String text) {
    for (String sentence : sentences(text)) {
      String words = words(sentence);
      if (!first(FEATURES, words).isEmpty()
          && !first(SUBJECTS, words).isEmpty()
          && !first(DEMANDS, words).isEmpty()
          // Talk of one cell is about solving.
          && GridFields.cellNames(sentence) == 0) {
        return sentence.strip();
      }
    }
    return "";
  }

  /**
   * Returns the first sentence of a statement of rules that is not about the normal ones, or "".
   */
  public static String beyondNormal(String text) {
    for (String sentence : sentences(text)) {
      String words = words(sentence);
      boolean known =
          Stream.of(words.strip().split(" "))
              .map(word -> " " + word + " ")
              .allMatch(RuleProse::isNormalWord);
      if (!known || first(DENIALS, words).isEmpty() != first(REPEATS, words).isEmpty()) {
        return sentence.strip();
      }
    }
    // Rows and columns with no boxes make a Latin square, and regions of no shape a jigsaw.
    String all = words(text);
    boolean named = !first(NORMAL.subList(0, 10), all).isEmpty();
    String boxes = first(BOXES, all);
    boolean shaped =
        !boxes.isEmpty() && (!boxes.contains("region") || all.matches(".*\\d ?x? ?\\d.*region.*"));
    return named || shaped ? "" : text.strip();
  }

  private static boolean isNormalWord(String word) {
    return word.matches(" (\\d*|\\d+x\\d+) ")
        || Stream.of(NORMAL, BOXES, DENIALS, REPEATS).anyMatch(words -> words.contains(word));
  }

  /** Returns whether --rules says what to make of a variant that the input only mentions. */
  public static boolean isSettled(String variant, ReadHints hints) {
    String given = String.join(",", hints.rules()).toLowerCase(Locale.ROOT).replace("-", "");
    String words = words(variant).replace(" ", "").replaceAll("sudokux|xsudoku", "diagonal");
    return given.contains("classic")
        || Stream.of("diagonal", "windoku", "knight", "king", "consecutive", "disjoint")
            .anyMatch(
                rule -> given.contains(rule) && words.replace("hyper", "windoku").contains(rule));
  }

  /** Returns the refusal of a puzzle, given what spoke of a variant. */
  public static Flaw refusal(long line, String speaker, String variant) {
    String advice = "give its rules with --rules or the JSON form, or give --rules classic";
    return new Flaw(
        line, "%s speaks of a variant (%s); %s", speaker, Printable.quoted(variant), advice);
  }

  private static List<String> sentences(String text) {
    return Characters.split(text, c -> c == '.' || c == '\n' || c == '!');
  }

  /** Returns the words in lower case, with one space on either side of each. */
  private static String words(String text) {
    List<String> words = Characters.split(text, c -> !Character.isLetterOrDigit(c));
    return " " + String.join(" ", words).toLowerCase(Locale.ROOT) + " ";
  }

  private static List<String> phrases(String list) {
    List<String> phrases = new ArrayList<>();
    for (String phrase : list.split(",", -1)) {
      phrases.add(" " + phrase.strip() + " ");
    }
    return phrases;
  }

  private static String first(List<String> phrases, String words) {
    for (String phrase : phrases) {
      if (words.contains(phrase)) {
        return phrase;
      }
    }
    return "";
  }
}
