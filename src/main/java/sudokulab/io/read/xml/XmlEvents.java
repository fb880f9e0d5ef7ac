package sudokulab.io.read.xml;

import java.io.IOException;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import sudokulab.io.read.record.RecordReader;
import sudokulab.io.read.source.LineBuffer;
import sudokulab.io.read.source.ParserInput;

/** Steps through an XML document in bounded memory. It resolves no DTD and no external entity. */
public final class XmlEvents {
  private final ParserInput input;
  private final XMLStreamReader xml;
  private int depth;

  /** Starts at the next line. */
  public XmlEvents(LineBuffer lines) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // With no DTD these count only the likes of &amp;, of which newer JDKs allow too few.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    this.input = new ParserInput(lines, () -> false);
    try {
      this.xml = factory.createXMLStreamReader(input);
    } catch (XMLStreamException e) {
      throw failure(e);
    }
  }

  /** Moves to the next tag or piece of text, and returns false at the end of the document. */
  public boolean next() throws IOException {
    try {
      xml.next();
      input.progress();
      depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
      if (depth > RecordReader.DEEPEST) {
        throw new IOException("the XML" + RecordReader.TOO_DEEP);
      }
      return xml.hasNext();
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the text of some of its own messages about a broken DTD.
      throw failure(e);
    }
  }

  /** Returns the name of the element that starts here, or "/" and the name at its end, or "". */
  public String tag() {
    return xml.isStartElement()
        ? xml.getLocalName()
        : xml.isEndElement() ? "/" + xml.getLocalName() : "";
  }

  /** Returns an attribute in any namespace, or "". */
  public String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** Returns the piece of text here, or "". */
  public String text() {
    return xml.isCharacters() ? xml.getText() : "";
  }

  /** Moves to the end of the element that starts here, if one does. */
  public void skip() throws IOException {
    int outside = depth - 1;
    boolean more = xml.isStartElement();
    while (more && depth > outside) {
      more = next();
    }
  }

  long line() {
    return input.line();
  }

  private static IOException failure(Exception e) {
    if (e instanceof XMLStreamException wrapper
        && wrapper.getNestedException() instanceof IOException cause) {
      return cause;
    }
    String message = String.valueOf(e.getMessage());
    return new IOException(
        "bad XML: " + message.replaceFirst("(?s).*Message: ", "").replaceFirst("\\.\\s*$", ""), e);
  }
}
