package sudokulab.backend.external;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Verifier;

/** What the words in a program's output say, where it shows no solution. */
final class Phrases {
  /** What shells, runtimes and C libraries print when a program dies. */
  private static final Pattern CRASH =
      Pattern.compile(
          "(?<![\\w+-])(?:[A-Z]\\w*(?:Error|Exception)|Exception|Traceback|SIG[A-Z]{3,4}|(?i:"
              + "seg(?:mentation)? ?(?:fault|violation)|core dumped|bus error|illegal instruction"
              + "|floating.point exception|aborted|abort trap|killed|crash(?:ed)?|panic(?:ked)?"
              + "|stack (?:overflow|smashing|level too deep)|out of memory|cannot allocate"
              + "|bad_alloc|double free|terminate called|assertion\\b.{0,200}failed|\\w+sanitizer"
              + "|runtime error|recursion (?:depth|limit)|index out of (?:range|bounds)"
              + "|access violation|(?:uncaught|unhandled) exception|command not found"
              + "|no such file))\\b");

  private static final String BARE_ERROR = "^[ \\t]*error[.!]?[ \\t]*$";

  private static final Pattern NO_SOLUTION =
      Pattern.compile(
          "(?im)\\b(?:no|not|cannot|unable|failed|\\w+n't)"
              + "(?: (?:be|been|to|find|have|a|any|valid|possible|feasible|such|fully)){0,4}"
              + " (?:solutions?|solved?|solvable|answer|possible)\\b"
              + "|\\bsolution(?: is| was| does| could)?(?: not|n't)\\b(?! unique)|\\b(?<!ed )(?:0|zero) solutions"
              + "|\\b(?:impossible|[ui]nsol[vu]|unsat|infeasible|contradict)"
              + "|(?:^|:)[ \\t]*(?:-1|no|none|false)[.!]?[ \\t]*$|"
              + BARE_ERROR);

  /** Words that may be about the givens, or only about the form of the input. */
  private static final Pattern REFUSAL =
      Pattern.compile("(?i)\\b(?:invalid|not (?:a )?valid|illegal|conflict|clash|duplicate|sorry)");

  private static final Pattern OF_PUZZLE =
      Pattern.compile("(?im)invalid (?:board|puzzle|sudoku|grid)[.!]?$");
  private static final Pattern ERROR = Pattern.compile("(?i)\\b(?:error|fatal|exception)\\b");
  private static final Pattern ONLY_ERROR = Pattern.compile("(?im)" + BARE_ERROR);

  private static final Pattern NO_ANSWER =
      Pattern.compile("(?i)\\b(?:example|sample|e\\.g|format)");
  private static final Pattern STEP =
      Pattern.compile(
          "(?i)\\b(?:step|iteration|generation|epoch|attempt|trying|initial|current|random|starting)\\b");
  private static final Pattern ANSWER = Pattern.compile("(?i)sol[uv]|answer|result|final");
  private static final Pattern SOLVED =
      Pattern.compile("(?i)already (?:been )?(?:solved|complete|full|filled)|nothing to solve");
  private static final Pattern WORDS = Pattern.compile("[A-Za-z]{3}");

  private static final Pattern SUCCESS =
      Pattern.compile(
          "(?im)^(?:(?:sudoku|puzzle) )?(?:solved|solution found)(?: successfully)?[.!]*$");
  private static final Pattern CLOSING_DENIAL =
      Pattern.compile("(?im)^no solution(?: exists| found)?[.!]?\\s*\\z");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i) (?:[mµun]?s|sec|\\w*second|step|node|guess|iteration|call|backtrack)(?:e?s)?(?![\\w=:])");

  /** A program may raise an exception on purpose, as its way to say that there is no solution. */
  private static final Pattern RAISED = Pattern.compile("(?:Error|Exception): (.*(?i:sol[uv]).*)");

  private Phrases() {}

  /** Returns whether the text after a number shows it to be a time or an effort. */
  static boolean startsWithUnit(String text) {
    return UNIT.matcher(text).lookingAt();
  }

  static boolean saysSolved(String text) {
    return SUCCESS.matcher(text).find();
  }

  static boolean endsWithNoSolution(String text) {
    return CLOSING_DENIAL.matcher(text).find();
  }

  /**
   * Returns whether the last words above a grid call it an example, or a step that is not the last.
   */
  static boolean headsNoAnswer(List<String> above, boolean last) {
    String heading = above.stream().filter(WORDS.asPredicate()).reduce((a, b) -> b).orElse("");
    boolean other = NO_ANSWER.matcher(heading).find() || STEP.matcher(heading).find();
    return other && !last && !ANSWER.matcher(heading).find();
  }

  static boolean complains(String text) {
    return saysNoSolution(text) || failure(text).isPresent();
  }

  /** Returns whether a text is a remark in words that we do not know, such as another language. */
  static boolean isUnknownRemark(String text) {
    return WORDS.matcher(text).find()
        && !text.matches("(?is).*(\\d|solved|found|done|success|valid).*");
  }

  static boolean saysAlreadySolved(String text) {
    return SOLVED.matcher(text).find();
  }

  /** Returns whether Python or Java complains that there is no more input to read. */
  static boolean ranOutOfInput(String err) {
    return err.contains("EOFError") || (err.contains("Scanner.") && err.contains("NoSuchElement"));
  }

  /** Returns whether a text says "no solution" outright, and does not just complain. */
  static boolean deniesSolution(String text) {
    return NO_SOLUTION.matcher(text).find();
  }

  /** Returns the first line that shows a crash, if one does. */
  static Optional<String> crash(String text) {
    boolean meant =
        RAISED.matcher(text).results().anyMatch(raised -> deniesSolution(raised.group(1)));
    return meant ? Optional.empty() : firstLine(text, CRASH);
  }

  /** Returns the first line that shows a crash, or an error that is not about the puzzle. */
  static Optional<String> failure(String text) {
    return crash(text).or(() -> saysNoSolution(text) ? Optional.empty() : firstLine(text, ERROR));
  }

  static boolean saysNoSolution(String text) {
    return NO_SOLUTION.matcher(text).find() || REFUSAL.matcher(text).find();
  }

  /**
   * A refusal on standard error may be about our input, unless it is deserved or names the puzzle.
   */
  static boolean answersOnError(String err, Puzzle puzzle) {
    return crash(err).isEmpty()
        && (NO_SOLUTION.matcher(err).find()
            || (REFUSAL.matcher(err).find()
                && (OF_PUZZLE.matcher(err).find() || Verifier.clash(puzzle).isPresent())));
  }

  /** Returns whether a line says only "Error", which is an answer only after a clean exit. */
  static boolean hasBareError(String text) {
    return ONLY_ERROR.matcher(text).find();
  }

  private static Optional<String> firstLine(String text, Pattern sign) {
    return text.lines().filter(line -> sign.matcher(line).find()).findFirst();
  }
}
