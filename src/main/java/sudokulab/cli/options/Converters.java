package sudokulab.cli.options;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Parsers for the kinds of option value that several commands share. */
public final class Converters {
  private static final int MOST_THREADS = 1024;

  private Converters() {}

  /** A time such as 500ms, 10s, 2m or 1h. A bare number is in seconds. */
  public static final class Time implements ITypeConverter<Duration> {
    @Override
    public Duration convert(String text) {
      Matcher parts = Pattern.compile("(\\d*\\.?\\d+) ?(ms|s|m|h|)").matcher(text);
      double nanos =
          parts.matches() ? Double.parseDouble(parts.group(1)) * unit(parts.group(2)) : 0;
      if (nanos < 1) {
        throw new TypeConversionException(
            "'" + text + "' is not a time above zero, such as 500ms, 10s or 2m");
      }
      return Duration.ofNanos(Math.round(nanos));
    }

    private static double unit(String name) {
      return switch (name) {
        case "ms" -> 1e6;
        case "m" -> 60e9;
        case "h" -> 3600e9;
        default -> 1e9;
      };
    }
  }

  /** A {@code long} from 1 up. */
  public static final class Count implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return whole(text, Long.MAX_VALUE);
    }
  }

  /** An {@code int} from 1 up. */
  public static final class SmallCount implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) whole(text, Integer.MAX_VALUE);
    }
  }

  /** A share, such as 45%. A bare number could be taken for a count, so the sign is needed. */
  public static final class Percent implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("([1-9][0-9]?|100)%")) {
        throw new TypeConversionException(
            "expected a share from 1% to 100%, such as 45%, but found '" + text + "'");
      }
      return Integer.valueOf(text.substring(0, text.length() - 1));
    }
  }

  /** A number of threads. */
  public static final class Threads implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int) whole(text, MOST_THREADS);
    }
  }

  private static long whole(String text, long most) {
    long value;
    try {
      value = Long.parseLong(text);
    } catch (NumberFormatException e) {
      value = 0;
    }
    if (value < 1 || value > most) {
      String range = most > MOST_THREADS ? "from 1 up" : "from 1 to " + most;
      throw new TypeConversionException("'" + text + "' is not a whole number " + range);
    }
    return value;
  }
}
