package sudokulab.io.report;

import java.util.List;
import java.util.stream.Stream;
import sudokulab.io.Printable;

/**
 * A table for people to read.
 *
 * @param labels how many columns hold names. The rest hold figures. With two labels, the first
 *     names a group of rows.
 */
public record Table(int labels, List<String> header, List<List<Cell>> rows) implements Block {
  /** Makes users' text safe to show. */
  public Table {
    header = header.stream().map(Printable::of).toList();
  }

  /** Returns the header and then each row, as plain text. */
  List<List<String>> texts() {
    return Stream.concat(
            Stream.of(header), rows.stream().map(row -> row.stream().map(Cell::toString).toList()))
        .toList();
  }
}
