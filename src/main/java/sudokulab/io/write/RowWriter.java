package sudokulab.io.write;

import com.fasterxml.jackson.core.JsonGenerator;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sudokulab.grid.Rules;
import sudokulab.io.Json;
import sudokulab.io.Printable;

/**
 * Writes rows under named columns: as CSV, or as one JSON document with a row on each line. The
 * output is the header, the rows with a separator between them, and the footer. Once its columns
 * are added, several threads may use it at once.
 *
 * @param <R> what a row is made from
 */
public final class RowWriter<R> {
  /** A column's value in a row: null, a boolean, a number, a list of words, or else text. */
  public interface Column<R> {
    @Nullable Object of(R row);
  }

  private final boolean csv;
  private final Map<String, Column<R>> columns = new LinkedHashMap<>();

  private RowWriter(boolean csv) {
    this.csv = csv;
  }

  public static <R> RowWriter<R> csv() {
    return new RowWriter<>(true);
  }

  public static <R> RowWriter<R> json() {
    return new RowWriter<>(false);
  }

  /** Adds a column after the others. */
  public RowWriter<R> column(String name, Column<R> column) {
    columns.put(name, column);
    return this;
  }

  public RowWriter<R> csvColumn(String name, Column<R> column) {
    return csv ? column(name, column) : this;
  }

  /** Adds to JSON the fields of a row's rules, without which it would read back as classic. */
  public RowWriter<R> jsonRules(Function<R, Rules> rules) {
    return csv ? this : column("rules", rules::apply);
  }

  public String header() {
    return csv ? Csv.line(columns.keySet().toArray()) : "{\"format\": 1, \"results\": [";
  }

  public String separator() {
    return csv ? "" : ",";
  }

  public String row(R row) {
    if (!csv) {
      return "\n  " + object(columns, column -> column.of(row));
    }
    @Nullable Object[] values = new Object[columns.size()];
    int next = 0;
    for (Column<R> column : columns.values()) {
      values[next++] = column.of(row);
    }
    return Csv.line(values);
  }

  /** Returns what ends the output. JSON holds the summary, if there is one; CSV has no place. */
  public String footer(Map<String, ?> summary) {
    if (csv) {
      return "";
    }
    return summary.isEmpty() ? "\n]}\n" : "\n], \"summary\": " + object(summary, v -> v) + "}\n";
  }

  private static <V> String object(Map<String, V> fields, Column<V> value) {
    return Json.object(
        json -> {
          for (Map.Entry<String, V> field : fields.entrySet()) {
            write(json, field.getKey(), value.of(field.getValue()));
          }
        });
  }

  private static void write(JsonGenerator json, String name, @Nullable Object value)
      throws IOException {
    if (value instanceof Rules rules) {
      JsonForm.writeRules(json, rules);
    } else {
      json.writeFieldName(name);
      write(json, value);
    }
  }

  private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
    if (value instanceof Collection<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        write(json, field.getKey().toString(), field.getValue());
      }
      json.writeEndObject();
    } else {
      boolean plain = value == null || value instanceof Number || value instanceof Boolean;
      json.writeObject(plain ? value : String.valueOf(value));
    }
  }

  /** One thread's CSV writer, which is too costly to make for each row. */
  private record Csv(StringWriter text, CsvWriter writer) {
    private static final ThreadLocal<Csv> OWN = ThreadLocal.withInitial(Csv::open);

    private static Csv open() {
      StringWriter text = new StringWriter();
      return new Csv(
          text, CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text));
    }

    static String line(@Nullable Object[] values) {
      String[] cells = new String[values.length];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = cell(values[i]);
      }
      Csv own = OWN.get();
      own.text.getBuffer().setLength(0);
      own.writer.writeRecord(cells);
      return own.text.toString();
    }

    /** Text is written so that no spreadsheet runs it as a formula and no terminal obeys it. */
    private static String cell(@Nullable Object value) {
      if (value instanceof Number) {
        return value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
      }
      if (value instanceof List<?> words) {
        return cell(String.join(" ", words.toArray(new String[0])));
      }
      String safe = value == null ? "" : Printable.of(value.toString());
      String start = safe.stripLeading();
      return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + safe : safe;
    }
  }
}
