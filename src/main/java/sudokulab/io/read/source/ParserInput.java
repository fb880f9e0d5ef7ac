package sudokulab.io.read.source;

import java.io.IOException;
import java.io.Reader;
import java.util.function.BooleanSupplier;

/** Hands text to a parser at most a line at a time, so that it takes no more than its document. */
public final class ParserInput extends Reader {
  private final LineBuffer lines;
  private final BooleanSupplier endsHere;
  private String piece = "";
  private int used;
  private long line;
  private long sinceProgress;

  /** Reads from the next line on, and asks {@code endsHere} before each line after it. */
  public ParserInput(LineBuffer lines, BooleanSupplier endsHere) {
    this.lines = lines;
    this.endsHere = endsHere;
    this.line = lines.number();
  }

  /** Returns the line that the parser is on. */
  public long line() {
    return line;
  }

  /** Returns the piece of text that the parser is on. */
  public String piece() {
    return piece;
  }

  /** Tells that the parser has finished a token. Parsers hold a token whole, however long. */
  public void progress() {
    sinceProgress = 0;
  }

  /** Takes back text that a parser read ahead, and returns all that is left of the piece. */
  public String rewind(String unread) {
    piece = unread + piece.substring(used);
    used = 0;
    return piece;
  }

  /** Passes over the rest of the line. */
  public void finishLine() throws IOException {
    used = piece.length();
    if (lines.number() == line && !lines.skipLine()) {
      throw new IOException(
          "the line is longer than the limit of " + LineBuffer.LONGEST + " bytes");
    }
  }

  @Override
  public int read(char[] target, int offset, int wanted) throws IOException {
    while (used == piece.length()) {
      if (!lines.hasMore() || (lines.number() > line && endsHere.getAsBoolean())) {
        return -1;
      }
      line = lines.number();
      piece = lines.piece();
      used = 0;
    }
    int count = Math.min(wanted, piece.length() - used);
    piece.getChars(used, used + count, target, offset);
    used += count;
    sinceProgress += count;
    if (sinceProgress > LineBuffer.LONGEST) {
      throw new IOException(
          "a value is longer than the limit of " + LineBuffer.LONGEST + " characters");
    }
    return count;
  }

  @Override
  public void close() {}
}
