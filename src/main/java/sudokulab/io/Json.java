package sudokulab.io;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The one set-up of Jackson. Streaming starts quickly; the mapper loads only when asked for. */
public final class Json {
  /** Reads the dictionaries and lists of Python and JavaScript too, and writes plain ASCII. */
  public static final JsonFactory STREAMS =
      JsonFactory.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .build();

  /** Something written to a generator. */
  public interface Content {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private static final class Lazy {
    static final JsonMapper MAPPER =
        JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
            .defaultPropertyInclusion(
                JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null))
            .build();
  }

  private Json() {}

  /** Returns the strict mapper. A record's field is required unless marked {@link Nulls#SET}. */
  public static JsonMapper mapper() {
    return Lazy.MAPPER;
  }

  /** Returns an object with these fields on one line, without loading the mapper. */
  public static String object(Content fields) {
    return text(
        STREAMS,
        json -> {
          json.writeStartObject();
          fields.writeTo(json);
          json.writeEndObject();
        });
  }

  /** Returns records, maps, lists and trees on one line. */
  public static String line(Object value) {
    return text(mapper().getFactory(), json -> json.writeObject(value));
  }

  /** Returns the same with a field on each line. */
  public static String indented(Object value) {
    Separators spacing =
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER);
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(spacing).withObjectIndenter(new DefaultIndenter("  ", "\n"));
    return text(mapper().getFactory(), json -> json.setPrettyPrinter(printer).writeObject(value));
  }

  private static String text(JsonFactory factory, Content content) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(text)) {
      content.writeTo(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
