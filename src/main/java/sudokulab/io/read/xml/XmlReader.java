package sudokulab.io.read.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sudokulab.io.Characters;
import sudokulab.io.read.raw.Cells;
import sudokulab.io.read.raw.Flaw;
import sudokulab.io.read.raw.RecordQueue;
import sudokulab.io.read.raw.RecordReader;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.source.ParserInput;

/** Reads the games of an OpenSudoku file. It resolves no DTD and no external entity. */
public final class XmlReader implements RecordReader {
  private static final int CELLS = 81;

  private final RecordQueue records;
  private final ParserInput input;
  private final XMLStreamReader xml;
  private int depth;

  public XmlReader(LineBuffer lines, RecordQueue records) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    this.records = records;
    this.input = new ParserInput(lines, () -> false);
    try {
      this.xml = factory.createXMLStreamReader(input);
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  @Override
  public boolean advance() throws IOException {
    try {
      int event = xml.next();
      input.progress();
      if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        if (++depth > DEEPEST) {
          throw new IOException("the XML is nested deeper than the limit of " + DEEPEST);
        }
        if (xml.getLocalName().equals("game")) {
          readGame(Objects.requireNonNullElse(xml.getAttributeValue(null, "data"), ""));
        }
      }
      return xml.hasNext();
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the text of some of its own messages about a broken DTD.
      throw failure(e);
    }
  }

  private void readGame(String data) {
    long line = input.line();
    records.add(data.contains("|") ? savedGame(line, data) : Cells.ofField(line, data));
  }

  /**
   * A saved game gives each cell as value|notes|editable, and only those not editable are givens.
   */
  private static Cells savedGame(long line, String data) {
    List<String> parts =
        Characters.split(data.replaceFirst("^\\s*version: *\\d+\\s*", "").strip(), c -> c == '|');
    int each = parts.size() / CELLS;
    if (each < 3 || parts.size() % CELLS != 0) {
      String problem = "found %s fields in a saved game, expected 3 or 4 for each of 81 cells";
      throw new Flaw(line, problem, parts.size());
    }
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < parts.size(); i += each) {
      cells.add(parts.get(i + each - 1).equals("0") ? parts.get(i) : ".");
    }
    return Cells.on(line, cells);
  }

  private static IOException failure(Exception e) {
    String message = String.valueOf(e.getMessage());
    return new IOException(
        "bad XML: " + message.replaceFirst("(?s).*Message: ", "").replaceFirst("\\.\\s*$", ""), e);
  }
}
