package sudokulab.io.read.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.util.List;
import sudokulab.io.read.raw.Tokens;

/** Splits a CSV row with quotes. It stands apart so that other input never loads the library. */
final class QuotedCsv {
  private QuotedCsv() {}

  static List<String> split(String row, char delimiter) throws IOException {
    try (var reader =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(row)) {
      return reader.iterator().next().getFields();
    } catch (CsvParseException e) {
      return Tokens.splitPlainly(row.replace("\"", ""), delimiter);
    }
  }
}
