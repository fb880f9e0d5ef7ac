package sudokulab.io.report;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.io.Spelling;

/** The formats of a report. */
public enum Format {
  TABLE("txt", "text"),
  MARKDOWN("md"),
  HTML("html", "htm"),
  LATEX("tex"),
  SVG("svg"),
  CSV("csv"),
  JSON("json"),
  JUNIT("xml");

  /** Programs open files with these extensions, and would find our text to be a damaged file. */
  private static final Set<String> UNWRITABLE =
      Set.of(
          "pdf", "ps", "eps", "png", "jpg", "jpeg", "gif", "webp", "bmp", "tif", "tiff", "xls",
          "xlsx", "ods", "parquet", "doc", "docx", "odt", "rtf", "ppt", "pptx", "odp");

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<String> extensions;

  Format(String... extensions) {
    this.extensions = List.of(extensions);
  }

  /** Returns the formats of a comparison. Only {@code stress} has test cases for JUnit. */
  public static Set<Format> ofComparison() {
    return EnumSet.complementOf(EnumSet.of(JUNIT));
  }

  /** Returns the format with this name or extension, or throws {@link IllegalArgumentException}. */
  public static Format named(String name) {
    List<String> names = Stream.of(values()).map(Format::toString).toList();
    return find(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    ("unknown format '" + name + "'" + Spelling.suggestion(name, names))
                        + ("; expected " + String.join(", ", names))));
  }

  /** Returns the format that a file's extension asks for. Any other name gets the table. */
  public static Format of(Path file) {
    return of(file, ofComparison());
  }

  /** Does the same, but takes .xml for JUnit if that is among the formats on offer. */
  public static Format of(Path file, Set<Format> offered) {
    return find(extension(file))
        .filter(format -> format != JUNIT || offered.contains(JUNIT))
        .orElse(TABLE);
  }

  /**
   * Returns whether a file's extension is that of a format which no command writes, such as PDF.
   */
  public static boolean isUnwritable(Path file) {
    return UNWRITABLE.contains(extension(file));
  }

  /** Returns the message for a file that cannot be written in the format of its extension. */
  public static String refusal(Path file, String offered) {
    return "cannot write %s as .%s; the formats are %s".formatted(file, extension(file), offered);
  }

  /** Lists formats with their extensions, for a message. */
  public static String list(Collection<Format> formats) {
    return formats.stream()
        .map(format -> format + " (." + format.extensions.get(0) + ")")
        .collect(Collectors.joining(", "));
  }

  private static Optional<Format> find(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Stream.of(values())
        .filter(format -> format.toString().equals(lower) || format.extensions.contains(lower))
        .findFirst();
  }

  private static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
