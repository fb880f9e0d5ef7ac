package sudokulab.compare.journal;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import sudokulab.compare.model.Machine;
import sudokulab.grid.Grid;
import sudokulab.grid.Puzzle;
import sudokulab.io.Json;
import sudokulab.io.read.Puzzles;

/**
 * One line of a journal. The components of these records, and of those that they hold, are the
 * stored format, which every later release must read: add optional ones, but never rename or remove
 * one.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Header.class, name = "journal"),
  @JsonSubTypes.Type(value = JournalLine.Host.class, name = "machine"),
  @JsonSubTypes.Type(value = StoredTrial.class, name = "trial")
})
sealed interface JournalLine permits Header, JournalLine.Host, StoredTrial {
  /** Stores grids, puzzles and verdicts as text. */
  ObjectMapper JSON =
      Json.mapper()
          .copy()
          .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
          .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
          .registerModule(asText(Grid.class, Grid::toString, StoredTask::grid))
          .registerModule(asText(Puzzle.class, Puzzles::toText, StoredTask::puzzle));

  private static <T> SimpleModule asText(
      Class<T> type, Function<T, String> write, Function<String, T> read) {
    return new SimpleModule(type.getName())
        .addSerializer(
            type,
            new JsonSerializer<T>() {
              @Override
              public void serialize(T value, JsonGenerator json, SerializerProvider all)
                  throws IOException {
                json.writeString(write.apply(value));
              }
            })
        .addDeserializer(
            type,
            new JsonDeserializer<T>() {
              @Override
              public T deserialize(JsonParser json, DeserializationContext all) throws IOException {
                return read.apply(json.getText());
              }
            });
  }

  /** Returns a value as one line, with its line end. */
  static byte[] bytes(Object value) throws IOException {
    return (JSON.writeValueAsString(value) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** The machine that measured the trials after this line. */
  record Host(
      String cpu,
      int cores,
      String os,
      String jdk,
      @JsonSetter(nulls = Nulls.AS_EMPTY) String release)
      implements JournalLine {
    static Host of(Machine machine) {
      return new Host(
          machine.cpu(), machine.cores(), machine.os(), machine.jdk(), machine.release());
    }

    Machine machine() {
      return new Machine(cpu, cores, os, jdk, release.isEmpty() ? "1.0.0" : release);
    }
  }
}
