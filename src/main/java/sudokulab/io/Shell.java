package sudokulab.io;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Keeps users' text as text in the commands that we print. */
public final class Shell {
  private static final Pattern PLAIN = Pattern.compile("[\\w.,:=/+@-]+");

  private Shell() {}

  /** Quotes a word for a POSIX shell, and spells out any character that could steer a terminal. */
  public static String quote(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    return word.codePoints()
        .mapToObj(Character::toString)
        .map(Shell::withinQuotes)
        .collect(Collectors.joining("", "'", "'"));
  }

  private static String withinQuotes(String character) {
    if (character.equals("'")) {
      return "'\\''";
    }
    if (character.equals("\n") || Printable.of(character).equals(character)) {
      return character;
    }
    StringBuilder octal = new StringBuilder();
    for (byte part : character.getBytes(StandardCharsets.UTF_8)) {
      octal.append('\\').append(Integer.toOctalString(part & 0xFF));
    }
    return "'\"$(printf '" + octal + "')\"'";
  }
}
