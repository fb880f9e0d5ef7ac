package sudokulab.io;

/**
 * Where a record stands in the input.
 *
 * @param source the file's name as the user typed it
 * @param line the line that the record starts on, from 1
 */
public record Origin(String source, long line) {
  @Override
  public String toString() {
    return source + ":" + line;
  }
}
