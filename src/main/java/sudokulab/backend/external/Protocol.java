package sudokulab.backend.external;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.grid.Puzzle;
import sudokulab.grid.Rules;
import sudokulab.io.Printable;
import sudokulab.io.Spelling;
import sudokulab.io.write.JsonForm;

/**
 * How a program is handed its puzzles: a channel and a {@link Template}. It is typed as words with
 * colons between them. A word is a setting of the template, or a short name for some settings.
 *
 * @param form the short name of the grid's layout
 * @param empty the word for an empty cell
 * @param more the other words, as they were typed
 */
public record Protocol(Channel channel, String form, String empty, List<String> more) {
  private static final String JSON = "json";
  private static final Map<String, String> FORMS = new LinkedHashMap<>();
  private static final Map<String, String> OTHER_NAMES = new LinkedHashMap<>();

  static {
    FORMS.put("line", "row=");
    FORMS.put("rows", "row=\n");
    FORMS.put("spaced", "cell= :row=\n");
    FORMS.put("commas", "cell=,:row=\n");
    FORMS.put("semicolons", "cell=;:row=\n");
    FORMS.put("bars", "cell=|:row=\n");
    FORMS.put("tabs", "cell=\t:row=\n");
    FORMS.put("boxed", "cell= :box= | :row=\n:band=\n------+-------+------\n");
    FORMS.put("spaced-line", "cell= ");
    FORMS.put("comma-line", "cell=,");
    FORMS.put("cells", "cell=\n");
    FORMS.put("lists", "before=[[:cell=,:row=],[:after=]]");
    FORMS.put(JSON, "row=");
    OTHER_NAMES.put("dots", "empty=.");
    OTHER_NAMES.put("zeros", "empty=0");
    OTHER_NAMES.put("size", "before={size}\n");
    OTHER_NAMES.put("title", "before=Grid 01\n");
    OTHER_NAMES.put("end", "after=\nend");
  }

  /** Where the puzzle arrives. Only a filter gets more than one puzzle in a run. */
  enum Channel {
    FILTER("on standard input, many in one run"),
    STDIN("on standard input"),
    CASES("on standard input, after the number of cases"),
    ARGS("as arguments, one for each line"),
    FILE("in a file named by an argument"),
    FILES("in a file named by an argument, with a second for the answer"),
    PROMPT("in a file whose name is typed on standard input");

    final String meaning;

    Channel(String meaning) {
      this.meaning = meaning;
    }

    boolean isStandardInput() {
      return this == FILTER || this == STDIN || this == CASES;
    }

    boolean hasArguments() {
      return this == ARGS || this == FILE || this == FILES;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reads a protocol as it is typed, or throws {@link IllegalArgumentException}. */
  public static Protocol parse(String text) {
    List<String> words = words(text);
    List<String> channels = Stream.of(Channel.values()).map(Channel::toString).toList();
    require(words.get(0), channels, ", dimacs, minizinc");
    Channel channel = Channel.values()[channels.indexOf(words.get(0))];
    String form = channel == Channel.FILTER || channel == Channel.ARGS ? "line" : "rows";
    String empty = "dots";
    List<String> more = new ArrayList<>();
    for (String word : words.subList(1, words.size())) {
      if (word.matches("(?s)dots|zeros|-1|[ -0;-~]|empty=.*")) {
        empty = word.equals(".") ? "dots" : word.equals("0") ? "zeros" : word;
      } else if (FORMS.containsKey(word)) {
        form = word;
      } else {
        requireSetting(word);
        more.add(word);
      }
    }
    return new Protocol(channel, form, empty, more).checked();
  }

  /** Splits at each colon that has no backslash in front. */
  private static List<String> words(String text) {
    Matcher word = Pattern.compile("(?s)(?:^|:)((?:\\\\.|[^:])*+)").matcher(text);
    return word.results().map(each -> each.group(1)).toList();
  }

  private static void requireSetting(String word) {
    if (word.contains("=")) {
      require(word.split("=", 2)[0], Template.KEYS, "");
    } else {
      Stream<String> names = Stream.concat(FORMS.keySet().stream(), OTHER_NAMES.keySet().stream());
      require(word, names.toList(), ", or a setting such as cell=;");
    }
  }

  private static void require(String word, List<String> names, String others) {
    if (!names.contains(word)) {
      throw new IllegalArgumentException(
          (Printable.quoted(word) + " is not one of " + String.join(", ", names) + others)
              + Spelling.suggestion(word, names));
    }
  }

  private Protocol checked() {
    if (isFilter() && !template().hasOneLinePerGrid()) {
      throw new IllegalArgumentException("a filter reads a line for each puzzle; try stdin");
    }
    if (channel.isStandardInput() && template().settings().containsKey("typed")) {
      throw new IllegalArgumentException(
          "typed= is for a puzzle in a file or in arguments; here use before= and after=");
    }
    return this;
  }

  Template template() {
    String blank =
        OTHER_NAMES.containsKey(empty) || empty.startsWith("empty=") ? empty : "empty=" + empty;
    return Template.of(
        Stream.concat(Stream.of(form, blank), more.stream())
            .map(word -> FORMS.getOrDefault(word, OTHER_NAMES.getOrDefault(word, word)))
            .flatMap(settings -> words(settings).stream()));
  }

  boolean isFilter() {
    return channel == Channel.FILTER;
  }

  /** Returns whether the puzzle is sent in the JSON form, which can hold any rule. */
  boolean isJson() {
    return form.equals(JSON);
  }

  Protocol through(Channel other) {
    return new Protocol(other, form, empty, more);
  }

  /** Returns the puzzles of one run as the program gets them, in whole lines. */
  String input(List<Puzzle> puzzles) {
    Template template = template();
    Function<Puzzle, String> writer =
        isJson() ? each -> JsonForm.line(each, null) : template::written;
    return (channel == Channel.CASES ? puzzles.size() + "\n" : "")
        + template.around(puzzles.stream().map(writer).toList(), rulesOf(puzzles));
  }

  /** Returns the standard input of a program that gets its puzzle in another way. */
  String typed(List<Puzzle> puzzles, String file) {
    String text = template().get("typed", channel == Channel.PROMPT ? "{file}" : "");
    String lines = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    return Template.filled(lines, rulesOf(puzzles), puzzles.size()).replace("{file}", file);
  }

  private static Rules rulesOf(List<Puzzle> puzzles) {
    return puzzles.isEmpty() ? Rules.classic(9) : puzzles.get(0).rules();
  }

  /** Programs look at the extension, and C programs often read a name into a short array. */
  String fileName() {
    boolean csv = form.equals("commas") || form.equals("semicolons");
    return (channel == Channel.PROMPT ? "p" : "puzzle")
        + (isJson() ? ".json" : csv ? ".csv" : ".txt");
  }

  /** Returns the protocol as it is typed. */
  @Override
  public String toString() {
    Stream<String> start = Stream.of(channel.toString(), form, empty).limit(isJson() ? 2 : 3);
    return Stream.concat(start, more.stream()).collect(Collectors.joining(":"));
  }
}
