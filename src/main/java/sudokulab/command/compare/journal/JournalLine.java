package sudokulab.command.compare.journal;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.nio.charset.StandardCharsets;
import sudokulab.command.compare.model.Machine;
import sudokulab.io.Json;

/**
 * One line of a journal. The components of these records are the stored format, which every later
 * release must read: add optional ones, but never rename or remove one.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Header.class, name = "journal"),
  @JsonSubTypes.Type(value = JournalLine.Host.class, name = "machine"),
  @JsonSubTypes.Type(value = StoredTrial.class, name = "trial")
})
sealed interface JournalLine permits Header, JournalLine.Host, StoredTrial {
  /** Returns a value as one line, with its line end. */
  static byte[] bytes(Object value) {
    return (Json.line(value) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** The machine that measured the trials after this line. */
  record Host(String cpu, int cores, String os, String jdk) implements JournalLine {
    static Host of(Machine machine) {
      return new Host(machine.cpu(), machine.cores(), machine.os(), machine.jdk());
    }

    Machine machine() {
      return new Machine(cpu, cores, os, jdk);
    }
  }
}
