package sudokulab.io.read.words;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * What the words of a name say, or those of a path such as {@code doc.answer}.
 *
 * @param kinds the kinds of word that it has
 * @param isPlace whether it names an answer itself, as "response" does and "response_time" does not
 */
public record FieldName(Set<Words> kinds, Role role, boolean isPlace) {
  /** In "pred_cot" and "output_with_hints", the last words only name the experiment. */
  private static final Pattern CONDITION =
      Pattern.compile("(?i)[ _-](cot|few.?shot|(with|without|no)[ _-]\\w+)$");

  private static final Pattern PREFIX = Pattern.compile("^(anti|non|little|extra|is)");

  /** Every record of a file has the same names, and reading them is slow. */
  private static final Map<String, FieldName> KNOWN = new ConcurrentHashMap<>();

  public static FieldName of(String path) {
    FieldName name = KNOWN.get(path);
    if (name == null) {
      FieldName stem = read(CONDITION.matcher(path).replaceFirst(""));
      name = stem.isPlace && stem.role.isAtLeast(Role.OUTPUT) ? stem : read(path);
      if (path.length() < 100 && KNOWN.size() < 1000) {
        KNOWN.put(path, name);
      }
    }
    return name;
  }

  /** Returns whether a word stands for a rule of some variant, also as in "antiknight". */
  public static boolean isRule(String word) {
    return Words.RULE.has(PREFIX.matcher(word).replaceFirst(""));
  }

  public static boolean namesModel(String path) {
    return path.matches("(?is).*(model|llm).*");
  }

  public boolean has(Words kind) {
    return kinds.contains(kind);
  }

  /** Returns whether a field of this name can change the rules. */
  public boolean concernsRules() {
    return role == Role.RULE || has(Words.ANY_RULE) || has(Words.KIND) || has(Words.BOX);
  }

  private static FieldName read(String path) {
    List<String> all = Words.of(path.replaceAll("\\d|(?<=[a-z])(?=[A-Z])", " "));
    List<String> words = all.stream().filter(word -> !Words.FORM.has(word)).toList();
    String head = words.isEmpty() ? "" : words.get(words.size() - 1);
    boolean answer = Role.ofWord(head).isAnswer();
    // A name such as "rule_id" or "scoring_rule" leaves it to its value to state a rule.
    boolean rule =
        (words.stream().anyMatch(FieldName::isRule) && !Words.LABEL.has(head))
            || Words.ANY_RULE.has(String.join(" ", words))
            || path.matches("(?i).*\\.(rule|ruleset|constraint|variant)s?");
    Role role =
        Words.FAULT.isIn(words) && !answer
            ? Role.DRAFT
            : rule ? Role.RULE : role(words, head, path);
    boolean place = (answer && !Words.QUALIFIER.has(head)) || path.matches("(?i).*ed.?text");
    Set<Words> kinds = EnumSet.allOf(Words.class);
    kinds.removeIf(kind -> all.stream().noneMatch(kind::has));
    return new FieldName(kinds, role, role.isAnswer() && place);
  }

  private static Role role(List<String> words, String head, String path) {
    List<Role> roles = words.stream().map(Role::ofWord).filter(r -> r != Role.UNKNOWN).toList();
    Role last = roles.isEmpty() ? Role.UNKNOWN : roles.get(roles.size() - 1);
    // "answer_with_reasoning" is still an answer, but "response.reasoning" is none.
    boolean joined = roles.size() > 1 && (words.contains("with") || words.contains("and"));
    if (roles.isEmpty() || (last == Role.DRAFT && !joined)) {
      return last;
    }
    boolean predicted = path.contains("pred");
    if (Role.ofWord(head) == Role.PUZZLE && !roles.contains(Role.SOLUTION) && !predicted) {
      return Role.PUZZLE;
    }
    // In "reward_model.ground_truth", the model is only where the reference is kept.
    if (words.stream().anyMatch(word -> word.startsWith("pred"))
        || namesModel(last == Role.REFERENCE ? path.replaceFirst(".*\\.", "") : path)) {
      return Role.PREDICTION;
    }
    return roles.contains(Role.REFERENCE) ? Role.REFERENCE : Collections.max(roles);
  }
}
