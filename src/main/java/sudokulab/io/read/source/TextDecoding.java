package sudokulab.io.read.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Undoes the ways in which the same text is stored: compression, encodings and wide forms. */
public final class TextDecoding {
  private static final int PEEKED = 12;
  private static final int CHUNK = 1 << 15;
  private static final int FULL_WIDTH_OFFSET = '！' - '!';

  private TextDecoding() {}

  /** Returns the bytes without gzip, ready for {@link #peek}. */
  public static PushbackInputStream unpacked(InputStream stored) throws IOException {
    PushbackInputStream in = new PushbackInputStream(stored, PEEKED);
    return peek(in).startsWith("\037\213")
        ? new PushbackInputStream(UnpackLimit.gunzipped(in), PEEKED)
        : in;
  }

  /** Returns the bytes without a byte-order mark, and with UTF-16 turned into UTF-8. */
  public static InputStream narrowed(PushbackInputStream in) throws IOException {
    String start = peek(in);
    in.skipNBytes(start.startsWith("\357\273\277") ? 3 : 0);
    Charset wide = wideCharset(start);
    return wide == null ? in : new Utf8(new InputStreamReader(in, wide));
  }

  /** Returns the first few bytes, a character for each, and leaves them unread. */
  public static String peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(PEEKED);
    in.unread(start);
    return new String(start, StandardCharsets.ISO_8859_1);
  }

  private static @Nullable Charset wideCharset(String start) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    }
    // With no byte-order mark, ASCII in UTF-16 shows as a zero in every second byte.
    boolean wide =
        start.indexOf(0) >= 0 && start.matches("(?s)(([^\\x00]\\x00){2}|(\\x00[^\\x00]){2}).*");
    return wide ? Charset.forName(start.charAt(0) == 0 ? "UTF-16BE" : "UTF-16LE") : null;
  }

  /** Returns UTF-8, or else Windows-1252, as text with look-alikes of ASCII made ASCII. */
  static String decode(byte[] bytes, int from, int to) {
    boolean plain = true;
    for (int i = from; i < to; i++) {
      plain &= bytes[i] >= ' ' || bytes[i] == '\t';
    }
    if (plain) {
      return new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
    }
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
    StringBuilder ascii = new StringBuilder(text.length());
    String colourless =
        text.indexOf('\033') < 0 ? text : text.replaceAll("\033\\[[0-9;]{0,20}m", "");
    for (int i = 0; i < colourless.length(); i++) {
      char c = colourless.charAt(i);
      if (Character.getType(c) != Character.FORMAT) {
        ascii.append(lookAlike(c));
      }
    }
    return ascii.toString();
  }

  private static String lookAlike(char c) {
    // In ASCII some would be the syntax of JSON or XML.
    if (c >= '！' && c <= '～' && "＂＆＇＜＼".indexOf(c) < 0) {
      return String.valueOf((char) (c - FULL_WIDTH_OFFSET));
    }
    return switch (c) {
      case '\f', '\032' -> " ";
      case '·', '•', '・', '⋅', '∙', '□' -> ".";
      case '…' -> "...";
      case '−', '–' -> "-";
      default -> Character.isSpaceChar(c) ? " " : String.valueOf(c);
    };
  }

  /** A surrogate pair that two reads cut apart becomes question marks; no cell is ever one. */
  private static final class Utf8 extends InputStream {
    private final Reader text;
    private final char[] chars = new char[CHUNK];
    private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

    Utf8(Reader text) {
      this.text = text;
    }

    @Override
    public int read() throws IOException {
      return refilled().read();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return refilled().read(bytes, offset, length);
    }

    private InputStream refilled() throws IOException {
      int count = ready.available() == 0 ? text.read(chars) : 0;
      if (count > 0) {
        ready =
            new ByteArrayInputStream(new String(chars, 0, count).getBytes(StandardCharsets.UTF_8));
      }
      return ready;
    }
  }
}
