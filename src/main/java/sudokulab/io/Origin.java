package sudokulab.io;

/**
 * Where a record stands in the input.
 *
 * @param source the file's name as the user typed it
 * @param line the line that the record starts on, from 1
 */
public record Origin(String source, long line) {
  /** Returns another line of the same input. */
  public Origin at(long otherLine) {
    return new Origin(source, otherLine);
  }

  @Override
  public String toString() {
    return source + ":" + line;
  }
}
