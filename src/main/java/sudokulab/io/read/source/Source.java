package sudokulab.io.read.source;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sudokulab.io.Characters;
import sudokulab.io.InputException;

/** One input: a file, standard input, or text in memory. */
public final class Source {
  private static final Pattern LINK_OR_CODE =
      Pattern.compile(
          "[{\\[]|https?://|www\\.|[a-z.-]+\\.(com|org|net|app|coach|xyz|io)/|\\d\\d?[xj][a-z\\d]*[:#]|:\\d{4}|\\.\\w*~");

  private static final int SHORTEST_TYPED = 12;
  private static final int LONGEST_NAME = 80;

  private final String name;
  private final @Nullable InputStream stream;
  private final long length;
  private volatile @Nullable UnpackLimit opened;

  private Source(String name, @Nullable InputStream stream, long length) {
    this.name = name;
    this.stream = stream;
    this.length = length;
  }

  public static Source text(String name, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return new Source(name, new ByteArrayInputStream(bytes), bytes.length);
  }

  /** Finds what an argument means, or throws {@link InputException}. Nothing is opened yet. */
  public static Source of(String argument, InputStream standardInput) {
    if (argument.equals("-")) {
      return new Source("stdin", standardInput, -1);
    }
    File file = new File(argument);
    if (!file.exists()) {
      if (isTyped(argument.strip())) {
        return text("argument", argument);
      }
      throw new InputException(argument + ": no such file");
    }
    if (file.isDirectory()) {
      throw new InputException(argument + ": this is a folder; name the files in it");
    }
    if (!file.canRead()) {
      throw new InputException(argument + ": permission denied");
    }
    return new Source(argument, null, file.isFile() ? file.length() : -1);
  }

  private static boolean isTyped(String text) {
    if (text.contains("\n") || LINK_OR_CODE.matcher(text).lookingAt()) {
      return true;
    }
    int cells = Characters.count(text, Source::isTypedCell);
    if (text.length() > LONGEST_NAME) {
      return text.indexOf('/') < 0 || cells * 4 > text.length() * 3;
    }
    return text.length() >= SHORTEST_TYPED && cells * 2 >= text.length() && !isPath(text);
  }

  private static boolean isTypedCell(int c) {
    return Character.isDigit(c) || Characters.isPlainCell(c) || " ,|ABCD".indexOf(c) >= 0;
  }

  private static boolean isPath(String text) {
    int lowerCase = Characters.count(text, c -> Character.isLowerCase(c) && c != 'x');
    return text.matches(".*\\.(txt|csv|tsv|json|gz|xml|ss|sd.)")
        || lowerCase > 3
        || (lowerCase > 1 && text.contains("/"));
  }

  public String name() {
    return name;
  }

  /** Returns the number of bytes as stored, or -1 if that is unknown. */
  public long length() {
    return length;
  }

  public long consumed() {
    UnpackLimit counted = opened;
    return counted == null ? 0 : counted.count();
  }

  /** Standard input is to stay open. */
  public boolean isFile() {
    return stream == null;
  }

  /** Opens the bytes as stored. */
  public InputStream open() throws IOException {
    UnpackLimit counted = UnpackLimit.counted(stream == null ? new FileInputStream(name) : stream);
    opened = counted;
    return counted;
  }
}
