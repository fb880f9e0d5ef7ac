package sudokulab.command.solve;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import sudokulab.grid.Grid;
import sudokulab.io.Symbols;
import sudokulab.io.console.Output;

/** A growing buffer of output. Workers fill one per chunk, so that only writing it takes a lock. */
final class OutputBuffer {
  private byte[] bytes;
  private int length;

  OutputBuffer(int capacity) {
    bytes = new byte[capacity];
  }

  OutputBuffer add(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, length, encoded.length);
    length += encoded.length;
    return this;
  }

  OutputBuffer add(Grid grid, Symbols symbols) {
    reserve(Symbols.longestLine(grid.size()));
    length = symbols.write(grid, bytes, length);
    return this;
  }

  void endLine() {
    reserve(1);
    bytes[length++] = '\n';
  }

  /** Writes the contents and empties the buffer. */
  void drainTo(Output out) {
    out.write(bytes, 0, length);
    length = 0;
  }

  private void reserve(int more) {
    if (length + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, length + more));
    }
  }
}
