package sudokulab.io;

import java.util.Locale;

/** Makes users' text safe to show: it can neither start a line nor steer a terminal. */
public final class Printable {
  private static final int LONGEST_QUOTE = 40;

  private Printable() {}

  /** Returns the start of the text in quotes, for a message. */
  public static String quoted(String text) {
    boolean cut = text.length() > LONGEST_QUOTE;
    return "'" + of(cut ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "'";
  }

  /** Returns the text with each control or invisible character written as its code point. */
  public static String of(String text) {
    int plain = 0;
    while (plain < text.length() && text.charAt(plain) >= ' ' && text.charAt(plain) <= '~') {
      plain++;
    }
    if (plain == text.length()) {
      return text;
    }
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
        safe.append(String.format(Locale.ROOT, "<U+%04X>", (int) c));
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }
}
