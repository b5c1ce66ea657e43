package dev.espalier.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import dev.espalier.base.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A small JSON object from a result folder. A field that is missing or of the wrong kind is an
 * {@link InputException} with its line. A null counts as missing.
 */
public final class JsonObject {
  private static final JsonFactory JSON = new JsonFactory();

  private record Field(Object value, int line) {}

  private final String file;
  private final int line;
  private final Map<String, Field> fields = new HashMap<>();

  private JsonObject(String file, int line) {
    this.file = file;
    this.line = line;
  }

  /**
   * Parses text that holds one object.
   *
   * @param linesBefore how many of the file's lines come before the text
   * @param wanted which fields to keep, at any depth
   */
  public static JsonObject parse(
      String text, String file, int linesBefore, Predicate<String> wanted) {
    try (JsonParser json = JSON.createParser(text)) {
      Parsing parsing = new Parsing(json, file, linesBefore, wanted);
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw damaged(file, parsing.line(), "a JSON object should begin here");
      }
      JsonObject object = parsing.object();
      if (json.nextToken() != null) {
        throw damaged(file, parsing.line(), "text follows the JSON object");
      }
      return object;
    } catch (JsonProcessingException e) {
      int line = linesBefore + (e.getLocation() == null ? 1 : e.getLocation().getLineNr());
      throw damaged(
          file,
          line,
          e instanceof JsonEOFException ? "the JSON is cut off" : "the JSON is cut off or invalid");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static InputException damaged(String file, int line, String problem) {
    return new InputException(
        file
            + ", line "
            + line
            + ": "
            + problem
            + ", so the result is damaged. Restore the folder from a copy, or search again into an"
            + " empty one.");
  }

  private record Parsing(JsonParser json, String file, int linesBefore, Predicate<String> wanted) {
    int line() {
      return linesBefore + Math.max(1, json.currentTokenLocation().getLineNr());
    }

    JsonObject object() throws IOException {
      JsonObject object = new JsonObject(file, line());
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        if (json.nextToken() != JsonToken.VALUE_NULL && wanted.test(name)) {
          int line = line();
          object.fields.put(name, new Field(value(), line));
        } else {
          json.skipChildren();
        }
      }
      return object;
    }

    private Object value() throws IOException {
      return switch (json.currentToken()) {
        case START_OBJECT -> object();
        case START_ARRAY -> array();
        case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getDecimalValue();
        case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
        default -> json.getText();
      };
    }

    private List<Object> array() throws IOException {
      List<Object> values = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        values.add(value());
      }
      return values;
    }
  }

  public boolean has(String name) {
    return fields.containsKey(name);
  }

  public String text(String name) {
    return get(name, String.class, "text");
  }

  public Optional<String> optionalText(String name) {
    return has(name) ? Optional.of(text(name)) : Optional.empty();
  }

  public boolean flag(String name) {
    return get(name, Boolean.class, "true or false");
  }

  public BigDecimal decimal(String name) {
    return get(name, BigDecimal.class, "a number");
  }

  public double number(String name) {
    return decimal(name).doubleValue();
  }

  public long whole(String name) {
    try {
      return decimal(name).longValueExact();
    } catch (ArithmeticException e) {
      throw error(name, "is not a whole number");
    }
  }

  public int count(String name) {
    long value = whole(name);
    if (value < 0 || value > Integer.MAX_VALUE) {
      throw error(name, "is out of range");
    }
    return (int) value;
  }

  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    for (E choice : type.getEnumConstants()) {
      if (choice.name().equalsIgnoreCase(text(name))) {
        return choice;
      }
    }
    throw error(name, "has the unknown value " + text(name));
  }

  public JsonObject object(String name) {
    return get(name, JsonObject.class, "an object");
  }

  public List<JsonObject> objects(String name) {
    return list(name, JsonObject.class, "objects");
  }

  public List<String> texts(String name) {
    return list(name, String.class, "texts");
  }

  private <T> List<T> list(String name, Class<T> type, String kind) {
    List<T> items = new ArrayList<>();
    for (Object item : get(name, List.class, "a list")) {
      if (!type.isInstance(item)) {
        throw error(name, "is not a list of " + kind);
      }
      items.add(type.cast(item));
    }
    return items;
  }

  /** The file and line of a field. */
  public String place(String name) {
    return file + ", line " + lineOf(name);
  }

  public InputException error(String name, String problem) {
    return damaged(file, lineOf(name), '"' + name + "\" " + problem);
  }

  private int lineOf(String name) {
    Field field = fields.get(name);
    return field == null ? line : field.line();
  }

  private <T> T get(String name, Class<T> type, String kind) {
    Field field = fields.get(name);
    if (field == null) {
      throw error(name, "is missing");
    }
    if (!type.isInstance(field.value())) {
      throw error(name, "is not " + kind);
    }
    return type.cast(field.value());
  }
}
