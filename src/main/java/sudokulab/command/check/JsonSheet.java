package sudokulab.command.check;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sudokulab.io.write.JsonForm;

/** One JSON document, with each record on a line of its own and the summary last. */
record JsonSheet() implements Sheet {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  @Override
  public String header() {
    return "{\"format\": 1, \"results\": [";
  }

  @Override
  public String rows(List<Finding> findings, boolean first) {
    return findings.stream()
        .map(finding -> object(json -> write(finding, json)))
        .collect(Collectors.joining(",\n  ", first ? "\n  " : ",\n  ", ""));
  }

  @Override
  public String footer(Summary summary, String sentence, boolean complete) {
    Fields totals =
        json -> {
          for (Map.Entry<String, Long> total : summary.totals().entrySet()) {
            json.writeNumberField(total.getKey(), total.getValue());
          }
          json.writeBooleanField("complete", complete);
        };
    return "\n], \"summary\": " + object(totals) + "}\n";
  }

  private static void write(Finding finding, JsonGenerator json) throws IOException {
    CheckRow facts = CheckRow.of(finding);
    json.writeStringField("file", finding.origin().source());
    json.writeNumberField("line", finding.origin().line());
    writeGrid(json, "puzzle", facts.puzzle());
    json.writeStringField("verdict", facts.verdict());
    json.writeBooleanField("confirmed", facts.confirmed());
    writeGrid(json, "answer", facts.answer());
    json.writeStringField("mark", facts.mark().toString());
    json.writeFieldName("cells");
    json.writeArray(facts.cells().toArray(String[]::new), 0, facts.cells().size());
    writeGrid(json, "solution", facts.solution());
    writeGrid(json, "secondSolution", facts.secondSolution());
    if (finding instanceof Finding.Checked checked) {
      JsonForm.writeRules(json, checked.marking().puzzle().rules());
    }
    json.writeStringField("message", facts.message());
  }

  private static void writeGrid(JsonGenerator json, String name, String grid) throws IOException {
    json.writeStringField(name, grid.isEmpty() ? null : grid);
  }

  private static String object(Fields fields) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }
}
