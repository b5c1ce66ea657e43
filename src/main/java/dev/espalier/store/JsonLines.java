package dev.espalier.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;

/** A file with one JSON object on each line. */
public final class JsonLines {
  private JsonLines() {}

  /** Writes the fields of one line's object. */
  @FunctionalInterface
  public interface Line {
    void writeTo(int index, JsonGenerator json) throws IOException;
  }

  public static Content of(int count, Line line) {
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
