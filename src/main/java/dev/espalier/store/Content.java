package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;

/** The text of a file, which is stored as UTF-8. */
@FunctionalInterface
public interface Content extends Bytes {
  /** Writes all of it, and leaves the writer open. */
  void writeTo(Writer out) throws IOException;

  @Override
  @SuppressWarnings("FunctionalInterfaceMethodChanged") // A lambda of text is never one of bytes.
  default void writeBytesTo(OutputStream bytes) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8));
    writeTo(out);
    out.flush();
  }

  /** The whole text, in memory. */
  default String text() {
    StringWriter text = new StringWriter();
    try {
      writeTo(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Lines of a key, a tab and its value. */
  static Content ofFacts(Map<String, ?> facts) {
    return out -> {
      for (Map.Entry<String, ?> fact : facts.entrySet()) {
        out.write(fact.getKey() + '\t' + fact.getValue() + '\n');
      }
    };
  }
}
