package dev.espalier.read.networks;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of a file's nodes, or of its edges. A value arrives under a key, and a
 * declaration, which may come later, says which attribute the key stands for. Values are kept only
 * while their key may stand for a wanted attribute.
 */
final class GraphAttributes {
  private static final int BYTES_PER_KEY = 1000;
  private static final int BYTES_PER_SLOT = 6;
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern BREAKS = Pattern.compile("\\p{Cntrl}[\\p{Cntrl} ]*+");

  private static final class Key {
    String name;
    String fallback = "";
    boolean kept = true;
    boolean hasNumbers;
    boolean hasWords;

    /** By the number of the node or edge; shorter where the last have no value. */
    final List<@Nullable String> values = new ArrayList<>();

    Key(String name) {
      this.name = name;
    }

    boolean isUsed() {
      return hasNumbers || hasWords;
    }

    void note(String value) {
      if (!hasWords && !isMissingNumber(value)) {
        hasWords = !isNumber(value);
        hasNumbers = true;
      }
    }
  }

  private final MemoryBudget budget;
  private final Collection<String> wanted;
  private final Map<String, Key> keys = new LinkedHashMap<>();

  GraphAttributes(MemoryBudget budget, Collection<String> wanted) {
    this.budget = budget;
    this.wanted = wanted;
  }

  /**
   * Says what a key stands for.
   *
   * @param fallback the value of those that have none; empty if there is no default
   */
  void declare(String key, String name, String fallback) {
    Key declared = key(key);
    declared.name = budget.keep(name);
    declared.kept = wanted.stream().anyMatch(name::equalsIgnoreCase);
    if (!fallback.isBlank()) {
      declared.fallback = budget.keep(fallback.strip());
      declared.note(declared.fallback);
    }
  }

  /** Sets a value whose key is the attribute's name, and needs no declaration. */
  void setNamed(int owner, String name, String value) {
    if (!keys.containsKey(name)) {
      declare(name, name, "");
    }
    set(owner, name, value);
  }

  void set(int owner, String key, String value) {
    String text = value.strip();
    if (text.isEmpty()) {
      return;
    }
    Key known = key(key);
    known.note(text);
    if (known.kept) {
      budget.spend((long) BYTES_PER_SLOT * Math.max(0, owner + 1 - known.values.size()));
      while (known.values.size() <= owner) {
        known.values.add(null);
      }
      known.values.set(owner, budget.keep(text));
    }
  }

  /** The attributes that have values, in the file's order. */
  List<String> names() {
    return keys.values().stream().filter(Key::isUsed).map(key -> key.name).distinct().toList();
  }

  /** The attributes whose values are all numbers. */
  List<String> numericNames() {
    List<String> numeric = new ArrayList<>(names());
    numeric.removeAll(
        keys.values().stream()
            .filter(key -> key.hasWords)
            .map(key -> key.name)
            .collect(Collectors.toSet()));
    return numeric;
  }

  /** The attribute of that name, or failing that of the same name in another case. */
  Optional<String> find(String name) {
    List<String> names = names();
    return names.contains(name)
        ? Optional.of(name)
        : names.stream().filter(name::equalsIgnoreCase).findFirst();
  }

  /**
   * The values of a wanted attribute, by the number of their owner; empty where there is none. It
   * may have several keys: networkx declares one for whole weights and one for the others.
   */
  IntFunction<String> values(String name) {
    List<Key> sources = keys.values().stream().filter(key -> key.name.equals(name)).toList();
    return owner -> {
      String fallback = "";
      for (Key key : sources) {
        String value = owner < key.values.size() ? key.values.get(owner) : null;
        if (value != null) {
          return value;
        }
        fallback = fallback.isEmpty() ? key.fallback : fallback;
      }
      return fallback;
    };
  }

  static boolean isNumber(String value) {
    return NUMBER.matcher(value).matches();
  }

  /** Whether a value is how CX, R or Python write a number that is not there. */
  static boolean isMissingNumber(String value) {
    return value.isEmpty()
        || value.equalsIgnoreCase("NaN")
        || value.equals("NA")
        || value.equals("null");
  }

  /** A name as a table would hold it: on one line, and with its accents composed. */
  static String asName(String value) {
    return Normalizer.normalize(BREAKS.matcher(value).replaceAll(" "), Normalizer.Form.NFC).strip();
  }

  private Key key(String key) {
    Key known = keys.get(key);
    if (known == null) {
      budget.spend(BYTES_PER_KEY);
      known = new Key(budget.keep(key));
      keys.put(known.name, known);
    }
    return known;
  }
}
