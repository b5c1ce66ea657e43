package dev.espalier.read.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.espalier.base.InputException;
import dev.espalier.read.table.Encoding;
import dev.espalier.store.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The characters of an XML or JSON file, for its parser. Left to decode by itself, the JDK's XML
 * parser prints its complaints, and takes a comment or an attribute of any length into memory.
 * Every failure is an {@link InputException}, which passes through the parsers as it is.
 */
public final class DecodedText extends Reader {
  /** The most characters in one name, value, tag or comment. */
  static final int MAX_PIECE = 16_000_000;

  private static final int HEAD_BYTES = 200;

  /** Stands in for bytes that do not decode. Unicode reserves it for such use within a program. */
  private static final char UNDECODED = '\uffff';

  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private final String name;
  private final Charset charset;
  private final Reader text;
  private int line = 1;
  private long pieceLength;

  public DecodedText(String name, InputStream bytes) {
    this.name = name;
    try {
      byte[] head = bytes.readNBytes(HEAD_BYTES);
      charset = charset(head);
      PushbackInputStream whole = new PushbackInputStream(bytes, HEAD_BYTES);
      boolean marked = new String(head, charset).startsWith(Encoding.BYTE_ORDER_MARK);
      int mark = marked ? Encoding.BYTE_ORDER_MARK.getBytes(charset).length : 0;
      whole.unread(head, mark, head.length - mark);
      text =
          new InputStreamReader(
              whole,
              charset
                  .newDecoder()
                  .onMalformedInput(CodingErrorAction.REPLACE)
                  .onUnmappableCharacter(CodingErrorAction.REPLACE)
                  .replaceWith(String.valueOf(UNDECODED)));
    } catch (IOException e) {
      throw FileErrors.unreadable(name, e);
    }
  }

  /** The parser has finished a piece, and holds none of it any more. */
  public void pieceDone() {
    pieceLength = 0;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    int count;
    try {
      count = text.read(into, offset, length);
    } catch (IOException e) {
      throw FileErrors.unreadable(name, e);
    }
    for (int i = offset; i < offset + count; i++) {
      if (into[i] == '\n') {
        line++;
      } else if (into[i] == UNDECODED) {
        throw MarkupErrors.at(
            name, line, "the text is not in the encoding " + charset + ". Save it as UTF-8.");
      }
    }
    pieceLength += Math.max(0, count);
    if (pieceLength > MAX_PIECE) {
      throw tooLong(name, line);
    }
    return count;
  }

  /** The stream stays its owner's. */
  @Override
  public void close() {}

  static InputException tooLong(String name, int line) {
    return MarkupErrors.pastLimit(name, line, MAX_PIECE, "characters in one value, tag or comment");
  }

  private Charset charset(byte[] head) {
    Matcher declared = DECLARED_ENCODING.matcher(new String(head, ISO_8859_1));
    // A declaration that reads as ASCII is wrong if it says UTF-16: an editor has saved it anew.
    if (!declared.lookingAt() || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")) {
      return Encoding.of(head);
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw MarkupErrors.at(
          name, 1, "the encoding " + declared.group(1) + " is unknown. Save the file as UTF-8.");
    }
  }
}
