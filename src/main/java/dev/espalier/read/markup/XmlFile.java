package dev.espalier.read.markup;

import dev.espalier.base.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the elements of a user's XML file. It fetches nothing, expands no entities but
 * XML's own five, and passes over a DOCTYPE. Namespaces are ignored. Every failure is an {@link
 * InputException} with file and line.
 *
 * <p>The cursor begins on the root. Each element that it stops on must be finished in one of three
 * ways: by {@link #text}, by {@link #skip}, or by calling {@link #nextChild} until that is false.
 */
public final class XmlFile {
  private static final int MAX_PROLOG_CHARS = 1 << 16;

  /** The parser keeps every name of an element or attribute that it has met. */
  private static final int MAX_NAMES = 10_000;

  private final String file;
  private final DecodedText text;
  private final XMLStreamReader xml;
  private final Set<String> names = new HashSet<>();
  private int depth;

  private XmlFile(String file, InputStream bytes) {
    this.file = file;
    text = new DecodedText(file, bytes);
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // Newer JDKs have lower limits of their own, and count each &amp; towards the last two.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      xml = factory.createXMLStreamReader(withoutDoctype());
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /**
   * Opens a file at its root element.
   *
   * @param file the file's name in messages
   * @param bytes already unpacked; the caller closes them
   */
  public static XmlFile open(String file, InputStream bytes) {
    XmlFile xml = new XmlFile(file, bytes);
    xml.nextChild();
    if (xml.name().equalsIgnoreCase("html")) {
      throw new InputException(
          file + " is a web page, perhaps of a download that failed. Fetch the data again.");
    }
    return xml;
  }

  /** Moves to the next child of the open element, or past its end if it has no more. */
  public boolean nextChild() {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** The name of the element that has just begun, without a prefix. */
  public String name() {
    String name = xml.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** An attribute of the element that has just begun. */
  public @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  public String requiredAttribute(String name) {
    String value = attribute(name);
    if (value == null) {
      throw error("<" + name() + "> lacks the attribute " + name + "." + MarkupErrors.EXPORT_AGAIN);
    }
    return value;
  }

  /** Finishes the open element, and returns all the text inside it, at any depth. */
  public String text() {
    StringBuilder all = new StringBuilder();
    for (int outside = depth - 1; depth > outside; ) {
      if (next() == XMLStreamConstants.CHARACTERS) {
        all.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        if (all.length() > DecodedText.MAX_PIECE) {
          throw DecodedText.tooLong(file, line());
        }
      }
    }
    return all.toString();
  }

  /** Finishes the open element, unread. */
  public void skip() {
    for (int outside = depth - 1; depth > outside; ) {
      next();
    }
  }

  public int line() {
    return xml.getLocation().getLineNumber();
  }

  /** An error at the current line. The problem begins in lower case and ends with a remedy. */
  public InputException error(String problem) {
    return MarkupErrors.at(file, line(), problem);
  }

  private int next() {
    int event = advance();
    if (event == XMLStreamConstants.START_ELEMENT) {
      if (++depth > MarkupErrors.MAX_DEPTH) {
        throw MarkupErrors.tooDeep(file, line());
      }
      count(xml.getLocalName());
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        String prefix = xml.getAttributePrefix(i);
        String local = xml.getAttributeLocalName(i);
        count(prefix == null || prefix.isEmpty() ? local : prefix + ":" + local);
      }
    } else if (event == XMLStreamConstants.END_ELEMENT && --depth == 0) {
      // Whatever follows the root, such as a second file, must not be lost silently.
      for (int rest = event; rest != XMLStreamConstants.END_DOCUMENT; ) {
        rest = advance();
      }
    }
    return event;
  }

  private int advance() {
    try {
      text.pieceDone();
      int event = xml.next();
      if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
        count(xml.getPITarget());
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  private void count(String name) {
    if (names.add(name) && names.size() > MAX_NAMES) {
      throw MarkupErrors.pastLimit(
          file, line(), MAX_NAMES, "different names of tags and attributes");
    }
  }

  /**
   * The text with its DOCTYPE blanked out. A parser that has seen one drops unknown entities from
   * attribute values without a word.
   */
  private Reader withoutDoctype() {
    char[] head = new char[MAX_PROLOG_CHARS];
    int length = 0;
    for (int count = 0; count >= 0 && length < head.length; length += Math.max(0, count)) {
      count = text.read(head, length, head.length - length);
    }
    String prolog = new String(head, 0, length);
    if (prolog.isBlank()) {
      throw new InputException(file + " is empty." + MarkupErrors.EXPORT_AGAIN);
    }
    for (int at = prolog.indexOf('<'); ; at = prolog.indexOf('<', at)) {
      if (at < 0) {
        throw MarkupErrors.at(
            file, 1, "no XML element begins near the top." + MarkupErrors.EXPORT_AGAIN);
      } else if (prolog.startsWith("<?", at)) {
        at = after(prolog, "?>", at + 2);
      } else if (prolog.startsWith("<!--", at)) {
        at = after(prolog, "-->", at + 4);
      } else if (prolog.startsWith("<!", at)) {
        for (int end = endOfDoctype(prolog, at); at < end; at++) {
          head[at] = head[at] == '\n' ? '\n' : ' ';
        }
      } else {
        break;
      }
    }
    PushbackReader whole = new PushbackReader(text, head.length);
    try {
      whole.unread(head, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return whole;
  }

  private static int endOfDoctype(String prolog, int start) {
    int open = 0;
    int at = start;
    do {
      char next = prolog.charAt(at);
      if (prolog.startsWith("<!--", at)) {
        at = after(prolog, "-->", at + 4);
      } else if (next == '"' || next == '\'') {
        at = after(prolog, String.valueOf(next), at + 1);
      } else {
        open += next == '<' ? 1 : next == '>' ? -1 : 0;
        at++;
      }
    } while (open > 0 && at < prolog.length());
    return at;
  }

  private static int after(String prolog, String closing, int from) {
    int at = prolog.indexOf(closing, from);
    return at < 0 ? prolog.length() : at + closing.length();
  }

  private InputException malformed(XMLStreamException cause) {
    String message = String.valueOf(cause.getMessage());
    String said = message.substring(message.indexOf('\n') + 1).replaceFirst("^Message: ", "");
    return MarkupErrors.at(
        file,
        cause.getLocation() == null ? 1 : cause.getLocation().getLineNumber(),
        "the XML is cut off or invalid. " + said.strip() + MarkupErrors.EXPORT_AGAIN);
  }
}
