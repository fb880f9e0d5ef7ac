package sudokulab.command.compare.journal;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import sudokulab.command.compare.model.Machine;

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
  /** A field is required unless it is marked with {@link Nulls#SET}. */
  JsonMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .defaultPropertyInclusion(JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
          .build();

  /** Returns a value as one line, with its line end. */
  static byte[] bytes(Object value) throws IOException {
    return (JSON.writeValueAsString(value) + "\n").getBytes(StandardCharsets.UTF_8);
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
