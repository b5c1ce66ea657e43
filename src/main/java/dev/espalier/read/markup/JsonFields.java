package dev.espalier.read.markup;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The fields of one small JSON object, as text. They may come in any order. */
public final class JsonFields {
  private static final int MAX_FIELDS = 10_000;

  private final Map<String, String> own = new LinkedHashMap<>();
  private final Map<String, String> inner = new LinkedHashMap<>();
  private long length;

  /**
   * Reads the current value.
   *
   * @param what what the object is, for messages
   * @param innerName the field that holds an object of attributes; empty if none does
   */
  public JsonFields(JsonFile json, String what, String innerName) {
    json.expectObject(what);
    for (String name = json.nextField(); name != null; name = json.nextField()) {
      if (!innerName.isEmpty() && name.equals(innerName) && !json.isNull()) {
        json.expectObject("\"" + innerName + "\" in " + what);
        for (String key = json.nextField(); key != null; key = json.nextField()) {
          put(inner, key, json);
        }
      } else {
        put(own, name, json);
      }
    }
  }

  /** Empty if the field is missing or null. */
  public String get(String name) {
    return own.getOrDefault(name, "");
  }

  /** Removes a field of the inner object and returns it; empty if it is missing or null. */
  public String takeInner(String name) {
    String value = inner.remove(name);
    return value == null ? "" : value;
  }

  public void forEachInner(BiConsumer<String, String> action) {
    inner.forEach(action);
  }

  private void put(Map<String, String> fields, String name, JsonFile json) {
    String value = json.value();
    fields.put(name, value);
    length += name.length() + value.length();
    if (length > DecodedText.MAX_PIECE) {
      throw json.pastLimit(DecodedText.MAX_PIECE, "characters in one node or edge");
    }
    if (fields.size() > MAX_FIELDS) {
      throw json.pastLimit(MAX_FIELDS, "attributes of one node or edge");
    }
  }
}
