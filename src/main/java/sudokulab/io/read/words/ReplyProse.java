package sudokulab.io.read.words;

import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sudokulab.io.Characters;

/** What the words of a reply say, apart from its grids. */
public final class ReplyProse {
  private static final Pattern WORD =
      Pattern.compile("(?<![\\w.-])[A-Za-z][a-z]{2,}(?![\\w.-]{2})|[\\p{L}&&[^\\x00-\\x7F]]");
  private static final Pattern TAG =
      Pattern.compile(
          "(?:[<◁]\\|?|\\[(?=/?THINK]))(?i:(/|end_of_|)(?:begin_of_|\\w{1,9}:)?"
              + ("(?:(" + String.join("|", Words.THOUGHT.all()) + ")")
              + "|(?:final_?)?answer|solution))\\|?[>▷\\]]");
  private static final Pattern FIRST_PERSON = Pattern.compile("\\bI[ '’][a-z]");
  private static final Pattern SENTENCE =
      Pattern.compile("(?m)^\\*{0,2}[A-Z][A-Za-z']*,?( [A-Za-z']+,?){2}.*[.:!]\\**\\r?$");

  private ReplyProse() {}

  /** Returns whether a text is more than a bare grid. */
  public static boolean hasWords(String text) {
    return Characters.count(text, Character::isLetter) > 0 && WORD.matcher(text).find();
  }

  /** Returns whether a file is in prose, unlike answers with titles, comments or verdicts. */
  public static boolean isProse(String text) {
    return TAG.matcher(text).find() || SENTENCE.matcher(text).find();
  }

  /** Returns whether a text with no grid is worded as a reply, unlike a rating or a source. */
  public static boolean soundsLikeReply(String text) {
    return Words.SPEAKER.isIn(Words.of(text))
        || FIRST_PERSON.matcher(text).find()
        || TAG.matcher(text).find();
  }

  /**
   * Returns the verdict that a text opens with in place of a grid, or "". It may follow the label
   * of an answer or of a numbered case, as in "Case #1: No solution".
   */
  public static String verdictIn(String text) {
    String start = text.substring(0, Math.min(80, text.length()));
    List<String> words = Words.of(start);
    if (start.matches("(?s)[a-zA-Z]+([:.,;! \t].*)?")
        && List.of(Words.VERDICT.all()).contains(words.get(0))) {
      return words.get(0);
    }
    int at =
        Collections.indexOfSubList(words, List.of(Words.NO_SOLUTION.firstIn(words).split(" ")));
    if (at >= 0 && words.subList(0, at).stream().allMatch(Words.NORMAL::has)) {
      return "none";
    }
    String[] parts = start.split(":", 2);
    boolean labelled =
        parts.length > 1 && (parts[0].matches(".*\\d") || FieldName.of(parts[0]).isPlace());
    return labelled ? verdictIn(parts[1].strip()) : "";
  }

  /**
   * Returns a reply from the end of its reasoning, or from the start of its last answer element.
   */
  public static String conclusion(String reply) {
    int from = 0;
    int opened = -1;
    boolean reasoning = false;
    for (Matcher tag = TAG.matcher(reply); tag.find(); ) {
      boolean closes = !tag.group(1).isEmpty();
      if (tag.group(2) != null) {
        reasoning = !closes;
        from = closes ? tag.end() : from;
        opened = -1;
      } else if (!closes) {
        opened = tag.end();
      } else if (opened >= 0 && !reply.substring(opened, tag.start()).isBlank()) {
        from = opened;
        reasoning = reasoning && !reply.substring(tag.end()).isBlank();
      }
    }
    return reasoning ? "" : reply.substring(from);
  }
}
