package dev.espalier.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.espalier.base.Version;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;

/** What every command's run.json shares. It is written last, and marks a folder as complete. */
public final class RunFile {
  public static final String NAME = "run.json";

  /** The command of a run.json that names none. */
  public static final String SEARCH = "search";

  /** A command's own fields. */
  @FunctionalInterface
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  private RunFile() {}

  /** The file as that command writes it, so that no other command replaces it. */
  public static ResultFile of(String command) {
    String second = command.equals(SEARCH) ? "\"version\"" : "\"command\": \"" + command + '"';
    return new ResultFile(NAME, "{\n  \"tool\": \"espalier\",\n  " + second);
  }

  /**
   * The file's text.
   *
   * @param formatVersion covers the whole folder, and rises when a field goes or changes its
   *     meaning
   */
  public static Content content(String command, int formatVersion, Fields fields) {
    return out -> {
      JsonGenerator json = indenting(out);
      json.writeStartObject();
      json.writeStringField("tool", "espalier");
      if (!command.equals(SEARCH)) {
        json.writeStringField("command", command);
      }
      json.writeStringField("version", Version.current());
      json.writeNumberField("formatVersion", formatVersion);
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    };
  }

  /** One element of the array {@code inputs}. */
  public static void writeInput(JsonGenerator json, String role, Source source) throws IOException {
    json.writeStartObject();
    json.writeStringField("role", role);
    json.writeStringField("path", source.name());
    json.writeStringField("sha256", source.sha256());
    json.writeEndObject();
  }

  public static void writeTexts(JsonGenerator json, String name, Iterable<String> texts)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }

  /** Writes a group of flags as an object, unless there are none. */
  public static void writeFlags(JsonGenerator json, String group, Map<String, String> flags)
      throws IOException {
    if (!flags.isEmpty()) {
      json.writeObjectFieldStart(group);
      for (Map.Entry<String, String> flag : flags.entrySet()) {
        json.writeStringField(flag.getKey(), flag.getValue());
      }
      json.writeEndObject();
    }
  }

  public static void writeSeconds(JsonGenerator json, Duration read, Duration search)
      throws IOException {
    json.writeObjectFieldStart("seconds");
    json.writeNumberField("read", BigDecimal.valueOf(read.toMillis(), 3));
    json.writeNumberField("search", BigDecimal.valueOf(search.toMillis(), 3));
    json.writeEndObject();
  }

  private static JsonGenerator indenting(Writer out) throws IOException {
    DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
    Separators separators =
        Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");
    return new JsonFactory()
        .createGenerator(out)
        .setPrettyPrinter(
            new DefaultPrettyPrinter(separators)
                .withObjectIndenter(indenter)
                .withArrayIndenter(indenter));
  }
}
