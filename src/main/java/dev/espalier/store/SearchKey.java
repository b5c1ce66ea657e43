package dev.espalier.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * All that shapes a search's result, apart from epsilon: the inputs by content, and the options.
 * Keys are stored, so a part that is added later must be left out while it has its default.
 *
 * @param parts each named as a message would call it
 */
public record SearchKey(SortedMap<String, String> parts) {
  public SearchKey {
    parts = Collections.unmodifiableSortedMap(new TreeMap<>(parts));
  }

  /** A SHA-256, in hexadecimal. */
  public String digest() {
    Source source = new Source("key");
    for (Map.Entry<String, String> part : parts.entrySet()) {
      byte[] line = (part.getKey() + "=" + part.getValue() + "\n").getBytes(UTF_8);
      source.append(line, 0, line.length);
    }
    return source.sha256();
  }

  /** The names of the parts in which the two differ. */
  public List<String> differences(SearchKey other) {
    SortedSet<String> names = new TreeSet<>(parts.keySet());
    names.addAll(other.parts.keySet());
    names.removeIf(name -> Objects.equals(parts.get(name), other.parts.get(name)));
    return new ArrayList<>(names);
  }
}
