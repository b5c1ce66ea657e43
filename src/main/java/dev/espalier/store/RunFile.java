package dev.espalier.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.espalier.base.Decimals;
import dev.espalier.base.Version;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A folder's run.json. It is written last, so a folder without one holds no result.
 *
 * @param formatVersion covers the whole folder, and rises when a field goes or changes its meaning
 * @param complete false if the run was stopped
 * @param fields the command's own
 */
public record RunFile(
    String command,
    int formatVersion,
    boolean complete,
    Fields fields,
    RunInputs inputs,
    List<String> warnings,
    Duration readTime,
    Duration searchTime)
    implements Content {
  public static final String NAME = "run.json";

  /** The command of a run.json that names none, as release 0.1.0 wrote a search's. */
  public static final String SEARCH = "search";

  private static final String OPENING = "{\n  \"tool\": \"espalier\",\n  ";

  /** Writes fields into an open object. */
  @FunctionalInterface
  public interface Fields {
    void writeTo(JsonGenerator json) throws IOException;
  }

  /** The file as that command writes it, so that no other command replaces it. */
  public static ResultFile of(String command) {
    List<String> unnamed = command.equals(SEARCH) ? List.of(OPENING + "\"version\"") : List.of();
    return new ResultFile(NAME, OPENING + "\"command\": \"" + command + '"', unnamed);
  }

  /** The text of a JSON file that begins as a run.json does, with its writer and its format. */
  public static Content headed(String command, int formatVersion, Fields fields) {
    return out -> {
      JsonGenerator json = indenting(out);
      json.writeStartObject();
      json.writeStringField("tool", "espalier");
      json.writeStringField("command", command);
      json.writeStringField("version", Version.current());
      json.writeNumberField("formatVersion", formatVersion);
      fields.writeTo(json);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    };
  }

  @Override
  public void writeTo(Writer out) throws IOException {
    headed(command, formatVersion, this::writeRun).writeTo(out);
  }

  private void writeRun(JsonGenerator json) throws IOException {
    json.writeStringField("build", Version.build());
    json.writeBooleanField("complete", complete);
    fields.writeTo(json);
    inputs.writeTo(json);
    writeTexts(json, "warnings", warnings);
    json.writeObjectFieldStart("seconds");
    json.writeNumberField("read", BigDecimal.valueOf(readTime.toMillis(), 3));
    json.writeNumberField("search", BigDecimal.valueOf(searchTime.toMillis(), 3));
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

  /** Writes where the tasks ran. */
  public static void writeEngine(JsonGenerator json, boolean usedSpark) throws IOException {
    json.writeStringField("engine", usedSpark ? "spark" : "threads");
  }

  public static void writeChoice(JsonGenerator json, String name, Enum<?> choice)
      throws IOException {
    json.writeStringField(name, choice.name().toLowerCase(Locale.ROOT));
  }

  /** Writes a number with no more digits than it needs. */
  public static void writeShortest(JsonGenerator json, String name, double value)
      throws IOException {
    json.writeFieldName(name);
    json.writeNumber(Decimals.shortest(value));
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
