package sudokulab.compare.journal;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sudokulab.compare.model.Machine;
import sudokulab.compare.model.Trial;
import sudokulab.io.InputException;

/**
 * Reads a journal's trials back, in order. A last line that was torn by a crash is passed over. Any
 * other damage is an {@link InputException}.
 */
final class JournalReader {
  private static final String OPENING = "{\"type\":\"journal\"";

  private final String name;
  private final BufferedReader lines;
  private final @Nullable Header header;
  private @Nullable Machine machine;
  private long number;
  private long trials;
  private boolean torn;

  /** Reads the header. The stream stays the caller's to close. */
  JournalReader(String name, InputStream in) throws IOException {
    this.name = name;
    this.lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    this.header = readHeader();
  }

  String name() {
    return name;
  }

  /** Returns the header, unless the journal was cut off before it was whole. */
  Optional<Header> header() {
    return Optional.ofNullable(header);
  }

  /** Returns the number of trials read so far. */
  long trials() {
    return trials;
  }

  /** Returns whether reading has ended at a torn line. */
  boolean torn() {
    return torn;
  }

  /** Returns the next trial, named after the files of {@code names}, or null at the end. */
  @Nullable Trial next(Header names) throws IOException {
    for (JsonNode json = nextJson(); json != null && header != null; json = nextJson()) {
      try {
        JournalLine line = JournalLine.JSON.treeToValue(json, JournalLine.class);
        if (line instanceof JournalLine.Host host) {
          machine = host.machine();
        } else if (line instanceof StoredTrial row
            && machine != null
            && row.task().index() == header.shard() - 1 + trials * header.shards()) {
          trials++;
          return row.trial(names, machine);
        } else {
          throw new IllegalArgumentException("out of order");
        }
      } catch (JacksonException | IllegalArgumentException | InputException e) {
        throw damaged();
      }
    }
    return null;
  }

  private @Nullable Header readHeader() throws IOException {
    lines.mark(1);
    int first = lines.read();
    lines.reset();
    String line = first == '{' ? lines.readLine() : "";
    number++;
    JsonNode json = parse(line);
    boolean begun = OPENING.startsWith(line) || line.startsWith(OPENING);
    if (json == null && begun && lines.read() < 0) {
      torn = first >= 0;
      return null;
    }
    if (json == null || !json.path("type").asText().equals("journal")) {
      throw new InputException(
          name + " is not a journal; expected a file that 'compare --journal' wrote");
    }
    int format = json.path("format").asInt();
    if (format > Header.FORMAT) {
      throw new InputException(
          name + " has journal format " + format + ", which needs a later release");
    }
    try {
      Header parsed = JournalLine.JSON.treeToValue(json, Header.class);
      // The constructors refuse values that no run can have had.
      return Header.of(format, parsed.setup(), parsed.part(), parsed.files(), parsed.unreadable());
    } catch (JacksonException | IllegalArgumentException e) {
      throw damaged();
    }
  }

  private @Nullable JsonNode nextJson() throws IOException {
    String line = lines.readLine();
    if (line == null) {
      return null;
    }
    number++;
    JsonNode json = parse(line);
    if (json == null && lines.read() >= 0) {
      throw damaged();
    }
    torn = json == null;
    return json;
  }

  private static @Nullable JsonNode parse(String line) {
    try {
      JsonNode json = JournalLine.JSON.readTree(line);
      return json.isObject() ? json : null;
    } catch (JacksonException e) {
      return null;
    }
  }

  private InputException damaged() {
    String advice =
        "this line of the journal is damaged or out of place; keep only the lines before it";
    return new InputException(name + ":" + number + ": " + advice);
  }
}
