package sudokulab.io.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Undoes the ways in which the same text is stored: compression, encodings and wide forms. */
final class TextDecoding {
  private static final int CHUNK = 1 << 15;
  private static final int FULL_WIDTH_OFFSET = '！' - '!';

  private TextDecoding() {}

  /** Returns the bytes without gzip or a byte-order mark, and with UTF-16 turned into UTF-8. */
  static InputStream narrowed(InputStream stored) throws IOException {
    PushbackInputStream in = new PushbackInputStream(stored, 4);
    byte[] start = peek(in);
    if (startsWith(start, 0x1F, 0x8B)) {
      in = new PushbackInputStream(new GZIPInputStream(new NeverDry(in), CHUNK), 4);
      start = peek(in);
    }
    if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
      in.skipNBytes(3);
      return in;
    }
    Charset wide = wideCharset(start);
    return wide == null ? in : new Utf8(new InputStreamReader(in, wide));
  }

  private static byte[] peek(PushbackInputStream in) throws IOException {
    byte[] start = in.readNBytes(4);
    in.unread(start);
    return start;
  }

  private static @Nullable Charset wideCharset(byte[] start) {
    if (startsWith(start, 0xFF, 0xFE, 0, 0) || startsWith(start, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(start, 0xFF, 0xFE) || startsWith(start, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    // With no byte-order mark, ASCII in UTF-16 shows as a zero in every second byte.
    int zeros = 0;
    for (byte value : start) {
      zeros = zeros << 1 | (value == 0 ? 1 : 0);
    }
    return zeros == 0b0101
        ? StandardCharsets.UTF_16LE
        : zeros == 0b1010 ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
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
    String text;
    try {
      text =
          StandardCharsets.UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes, from, to - from))
              .toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
    StringBuilder ascii = new StringBuilder(text.length());
    for (char c : (text.indexOf('\033') < 0 ? text : withoutColour(text)).toCharArray()) {
      if (Character.getType(c) != Character.FORMAT) {
        ascii.append(lookAlike(c));
      }
    }
    return ascii.toString();
  }

  private static String withoutColour(String text) {
    return text.replaceAll("\033\\[[0-9;]{0,20}m", "");
  }

  private static String lookAlike(char c) {
    if (c >= '！' && c <= '～') {
      return String.valueOf((char) (c - FULL_WIDTH_OFFSET));
    }
    return switch (c) {
      case '\f', '\032' -> " ";
      case '·', '•', '・' -> ".";
      case '…' -> "...";
      case '−', '–' -> "-";
      default -> Character.isSpaceChar(c) ? " " : String.valueOf(c);
    };
  }

  /** Older JDKs drop the later members of a gzip stream when a pipe has no bytes ready. */
  private static final class NeverDry extends PushbackInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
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

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
