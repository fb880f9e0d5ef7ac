package sudokulab.cli;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;
import sudokulab.io.Spelling;

/** Puts what picocli refuses into one line, with the word that was probably meant. */
final class UsageErrors {
  private UsageErrors() {}

  static String explain(ParameterException e) {
    return problem(e)
        + "; see '"
        + e.getCommandLine().getCommandSpec().qualifiedName()
        + " --help'";
  }

  private static String problem(ParameterException e) {
    CommandLine command = e.getCommandLine();
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      if (unmatched.isUnknownOption()) {
        String name = word.replaceFirst("(?s)=.*", "");
        return unknown("option", name, command.getCommandSpec().optionsMap().keySet());
      }
      return command.getParent() == null
          ? unknown("command", word, command.getSubcommands().keySet())
          : "unexpected argument '" + word + "'";
    }
    if (e.getArgSpec() instanceof OptionSpec option && e.getValue() != null) {
      Object[] constants = option.auxiliaryTypes()[0].getEnumConstants();
      if (constants != null && option.converters().length == 0) {
        List<String> names =
            Arrays.stream(constants)
                .map(value -> value.toString().toLowerCase(Locale.ROOT))
                .toList();
        return unknown(option.longestName(), e.getValue(), names)
            + ("; expected " + String.join(", ", names));
      }
    }
    return String.valueOf(e.getMessage()).replaceFirst("^Missing", "missing");
  }

  private static String unknown(String kind, String word, Collection<String> choices) {
    return "unknown " + kind + " '" + word + "'" + Spelling.suggestion(word, choices);
  }
}
