package dev.poarx.io.internal.source;

import dev.poarx.io.internal.settings.TableLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One part of a workbook, read as a stream of elements. It never opens another document. */
final class Xml {
  private final XMLStreamReader reader;

  Xml(InputStream input) throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty("jdk.xml.maxElementDepth", "100");
    // Newer JDKs count each &amp; against these, and no other entity can be declared.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
    try {
      // Given bytes, the parser would print its complaints about them on standard error.
      reader = factory.createXMLStreamReader(new MarkedText(new Utf8Reader(input), ""));
    } catch (XMLStreamException e) {
      throw damaged(e);
    }
  }

  /** Moves to the next element's start; false once {@code parent} or the document has ended. */
  boolean nextWithin(String parent) throws IOException {
    while (true) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_DOCUMENT
          || (event == XMLStreamConstants.END_ELEMENT && is(parent))) {
        return false;
      }
    }
  }

  boolean is(String element) {
    return reader.getLocalName().equals(element);
  }

  /** Returns the attribute in any namespace, or an empty text. */
  String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  /** Reads the text of the v and t elements up to the end of this one, without phonetic hints. */
  String value() throws IOException {
    String parent = reader.getLocalName();
    StringBuilder text = new StringBuilder();
    while (nextWithin(parent)) {
      if (is("rPh")) {
        skip("rPh");
      } else if (is("v") || is("t")) {
        while (advance() != XMLStreamConstants.END_ELEMENT) {
          // One character past the limit is enough to have the cell refused.
          if (reader.hasText() && text.length() <= TableLimits.CELL_LENGTH) {
            text.append(reader.getText());
          }
        }
      }
    }
    return text.indexOf("_x000") < 0 ? text.toString() : text.toString().replace("_x000D_", "\r");
  }

  private void skip(String element) throws IOException {
    boolean inside = true;
    while (inside) {
      inside = nextWithin(element);
    }
  }

  private int advance() throws IOException {
    try {
      int event = reader.hasNext() ? reader.next() : XMLStreamConstants.END_DOCUMENT;
      if (event == XMLStreamConstants.DTD) {
        throw new IOException("it declares a document type");
      }
      return event;
    } catch (XMLStreamException | MissingResourceException e) {
      // The parser lacks a message for some faults in a document type.
      throw damaged(e);
    }
  }

  private static IOException damaged(Exception cause) {
    return new IOException("the workbook is damaged", cause);
  }
}
