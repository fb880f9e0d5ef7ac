package sudokulab.io.read.role;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import sudokulab.io.read.raw.FieldNames;

/**
 * What the words of a field's name say that it is for. From {@link #REFERENCE} on, the roles stand
 * in order: the later, the likelier to be the answer that is to be marked.
 */
public enum Role {
  /** Rules, or the other turns of a chat. */
  CONTEXT(""),
  /** Work on the way to an answer, whose grids are drafts. */
  REASONING(
      "reasoning|rationale|thinking|thoughts?|cot|scratchpad|explanation|analysis|traces?|steps?|drafts?|history|hints?|logprobs|examples?|fewshot"),
  PUZZLE(
      "puzzles?|quiz|quizzes|questions?|problems?|inputs?|prompts?|query|instructions?|givens?|clues|initial|start|unsolved|task"),
  REFERENCE(
      "references?|refs?|truth|groundtruth|gts?|gold|golden|targets?|tgt|labels?|ideal|expected|correct|true|oracle|key|official"),
  SOLUTION("solutions?|sol|soln|solved"),
  /** A data set's reference as often as somebody's attempt. */
  ANSWER("answers?|ans"),
  UNKNOWN(""),
  OUTPUT("outputs?|out|results?"),
  PREDICTION(
      "pred|predict\\w*|preds|responses?|resps?|repl(y|ies)|completions?|generat(ed|ions?)|assistant|choices|sampled|attempt|submi(ssion|tted)|guess|hypothesis|hyp|y?hat|extracted|parsed|proposed|model|llm|ai|agent|student|user|my");

  private static final Pattern WORD_BREAK = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])");

  /** Words for the form of a value, which leave its role to the words before them. */
  private static final Pattern FORM =
      Pattern.compile(
          "|text|content|message|value|parts|grid|board|sudoku|string|str|raw|final|flat|array|matrix");

  /** Words that say whose a thing is or what was done to it, and name no thing themselves. */
  private static final Pattern QUALIFIER =
      Pattern.compile(
          "model|llm|ai|agent|student|user|my|results?|out|solved|generated|submitted|extracted|parsed|correct|true|key|labels?");

  /** A grader's remarks speak of rules and cells, but state no rule. */
  private static final Pattern FAULT =
      Pattern.compile("violations?|violated|mistakes|wrong|conflicts|feedback");

  /** In "pred_cot" and "output_with_hints", the last words only name the experiment. */
  private static final Pattern CONDITION =
      Pattern.compile("(?i)[ _-](cot|few.?shot|(with|without|no)[ _-]\\w+)$");

  private static final Pattern MODEL = Pattern.compile("(?i)model|llm");

  /** Every record of a file has the same names, and matching them is slow. */
  private static final Map<String, Meaning> MEANINGS = new ConcurrentHashMap<>();

  /**
   * What a name says.
   *
   * @param isPlace whether it names an answer itself, as "response" does and "response_time" or
   *     "model" do not
   */
  record Meaning(Role role, boolean isPlace) {}

  @SuppressWarnings("ImmutableEnumChecker")
  private final Pattern words;

  Role(String words) {
    this.words = Pattern.compile(words);
  }

  /** Returns the role of a name, or of a path such as {@code doc.answer}. */
  public static Role of(String path) {
    return meaning(path).role();
  }

  /** Returns whether the name says that this is an answer of some kind, or a reference. */
  public boolean isAnswer() {
    return compareTo(REFERENCE) >= 0 && this != UNKNOWN;
  }

  static boolean namesModel(String path) {
    return MODEL.matcher(path).find();
  }

  static Meaning meaning(String path) {
    Meaning meaning = MEANINGS.get(path);
    if (meaning == null) {
      Meaning stem = read(CONDITION.matcher(path).replaceFirst(""));
      meaning = stem.isPlace && stem.role.compareTo(OUTPUT) >= 0 ? stem : read(path);
      if (path.length() < 100 && MEANINGS.size() < 1000) {
        MEANINGS.put(path, meaning);
      }
    }
    return meaning;
  }

  private static Meaning read(String path) {
    List<String> words =
        WORD_BREAK
            .splitAsStream(path)
            .map(word -> word.toLowerCase(Locale.ROOT))
            .filter(word -> !FORM.matcher(word).matches())
            .toList();
    String head = words.isEmpty() ? "?" : words.get(words.size() - 1);
    boolean remark =
        words.stream().anyMatch(word -> FAULT.matcher(word).matches()) && !ofWord(head).isAnswer();
    Role role =
        remark ? REASONING : FieldNames.isConstraint(path) ? CONTEXT : of(words, head, path);
    boolean place =
        role.isAnswer() && ofWord(head).isAnswer() && !QUALIFIER.matcher(head).matches();
    return new Meaning(role, place || (role.isAnswer() && path.matches("(?i).*ed.?text")));
  }

  private static Role of(List<String> words, String head, String path) {
    List<Role> roles = words.stream().map(Role::ofWord).filter(role -> role != UNKNOWN).toList();
    if (roles.isEmpty()) {
      return UNKNOWN;
    }
    // "answer_with_reasoning" is still an answer, but "response.reasoning" is none.
    boolean joined = words.contains("with") || words.contains("and");
    if (roles.get(roles.size() - 1) == REASONING && !(joined && roles.size() > 1)) {
      return REASONING;
    }
    if (ofWord(head) == PUZZLE && !roles.contains(SOLUTION) && !path.contains("pred")) {
      return PUZZLE;
    }
    // In "reward_model.ground_truth", the model is only where the reference is kept.
    String own =
        roles.get(roles.size() - 1) == REFERENCE ? path.substring(path.lastIndexOf('.') + 1) : path;
    if (words.stream().anyMatch(word -> word.startsWith("pred")) || namesModel(own)) {
      return PREDICTION;
    }
    return roles.contains(REFERENCE)
        ? REFERENCE
        : roles.stream().max(Role::compareTo).orElseThrow();
  }

  private static Role ofWord(String word) {
    for (Role role : values()) {
      if (role.words.matcher(word).matches()) {
        return role;
      }
    }
    return UNKNOWN;
  }
}
