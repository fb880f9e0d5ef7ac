package sudokulab.io.fpuzzles;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The Base64 form of lz-string, an LZW code over UTF-16 units. Codes 0 and 1 announce a new letter
 * of 8 or 16 bits, and 2 ends the text. A code is as wide as the size of the reader's dictionary.
 */
final class LzString {
  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final int END = 2;

  private final BitSet bits = new BitSet();
  private int written;
  private int read;

  private LzString() {}

  /**
   * Returns the text, whatever follows its end, or throws {@link IllegalArgumentException} with the
   * reason.
   */
  static String unpack(String packed, int mostLetters) {
    LzString in = new LzString();
    for (int i = 0; i < packed.length() && ALPHABET.indexOf(packed.charAt(i)) >= 0; i++) {
      in.put(reversed(ALPHABET.indexOf(packed.charAt(i))), 6);
    }
    List<String> words = new ArrayList<>(List.of("", "", ""));
    StringBuilder text = new StringBuilder();
    String last = "";
    for (int code = in.get(2); code != END; code = in.get(width(words.size()))) {
      if (code < END) {
        words.add(String.valueOf((char) in.get(code == 0 ? 8 : 16)));
        code = words.size() - 1;
      }
      if (code > words.size() || (code == words.size() && last.isEmpty())) {
        throw new IllegalArgumentException("it is damaged");
      }
      String word = code < words.size() ? words.get(code) : last + last.charAt(0);
      if (!last.isEmpty()) {
        words.add(last + word.charAt(0));
      }
      last = word;
      if (text.append(word).length() > mostLetters) {
        throw new IllegalArgumentException("it unpacks to over " + mostLetters + " characters");
      }
    }
    return text.toString();
  }

  static String pack(String text) {
    LzString out = new LzString();
    Map<String, Integer> codes = new HashMap<>();
    int start = 0;
    int before = 0;
    while (start < text.length()) {
      // The reader adds the word that ends in this letter only once it has read the letter.
      int width = width(END + 1 + codes.size());
      char letter = text.charAt(start);
      boolean isNew = codes.putIfAbsent("" + letter, END + 1 + codes.size()) == null;
      if (start > 0) {
        codes.put(text.substring(before, start + 1), END + 1 + codes.size());
      }
      int end = start + 1;
      while (!isNew && end < text.length() && codes.containsKey(text.substring(start, end + 1))) {
        end++;
      }
      if (isNew) {
        out.put(letter < 256 ? 0 : 1, width);
        out.put(letter, letter < 256 ? 8 : 16);
      } else {
        out.put(Objects.requireNonNull(codes.get(text.substring(start, end))), width);
      }
      before = start;
      start = end;
    }
    out.put(END, width(END + 1 + codes.size()));
    return out.symbols();
  }

  private String symbols() {
    put(0, 6 - written % 6);
    StringBuilder packed = new StringBuilder();
    while (read < written) {
      packed.append(ALPHABET.charAt(reversed(get(6))));
    }
    return packed + "=".repeat(-packed.length() & 3);
  }

  private static int width(int words) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(words);
  }

  /** Codes run from their lowest bit, but a symbol's six bits from its highest. */
  private static int reversed(int sixBits) {
    return Integer.reverse(sixBits) >>> (Integer.SIZE - 6);
  }

  private void put(int value, int width) {
    for (int bit = 0; bit < width; bit++) {
      bits.set(written++, (value >> bit & 1) != 0);
    }
  }

  private int get(int width) {
    if (read + width > written) {
      throw new IllegalArgumentException("it is cut short or damaged");
    }
    int value = 0;
    for (int bit = 0; bit < width; bit++) {
      value |= bits.get(read++) ? 1 << bit : 0;
    }
    return value;
  }
}
