package sudokulab.command.stress;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sudokulab.io.Printable;
import sudokulab.io.read.Puzzles;

/**
 * Writes the command that shows a fault again.
 *
 * @param solver the words up to and including those that name the solver and its limits
 * @param puzzles the words that chose the whole run's puzzles
 */
public record Reproduction(List<String> solver, List<String> puzzles) {
  private static final Pattern PLAIN = Pattern.compile("[\\w.,:=/+@-]+");

  /** A fault that needs the puzzles before it is reproduced by the whole run. */
  String of(StressResult.Failed failed) {
    List<String> which =
        failed.shrinking() == StressResult.Shrinking.NOT_REPEATED
            ? puzzles
            : List.of(Puzzles.toText(failed.failure().puzzle()));
    return Stream.concat(solver.stream(), which.stream())
        .map(Reproduction::quote)
        .collect(Collectors.joining(" "));
  }

  /** Quotes a word for a POSIX shell, and spells out any character that could steer a terminal. */
  static String quote(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    }
    return word.codePoints()
        .mapToObj(Character::toString)
        .map(Reproduction::withinQuotes)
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
