package dev.espalier.formats.align;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.store.Content;
import java.io.IOException;

/** A file with one JSON object on each line. */
final class JsonLines {
  private JsonLines() {}

  /** Writes the fields of one line's object. */
  @FunctionalInterface
  interface Line {
    void writeTo(int index, JsonGenerator json) throws IOException;
  }

  static Content of(int count, Line line) {
    return out -> {
      JsonGenerator json = new JsonFactory().createGenerator(out).setRootValueSeparator(null);
      for (int index = 0; index < count; index++) {
        json.writeStartObject();
        line.writeTo(index, json);
        json.writeEndObject();
        json.writeRaw('\n');
      }
      json.flush();
    };
  }
}
