package dev.espalier.read.networks;

import dev.espalier.base.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** How many things were left out, by what they are in the plural, as in "self-loops". */
public record Dropped(Map<String, Integer> counts) {
  static final Dropped NOTHING = new Dropped(Map.of());
  public static final String SELF_LOOPS = "self-loops";
  public static final String REPEATS = "repeated edges";

  public Dropped {
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
  }

  public int count(String things) {
    return counts.getOrDefault(things, 0);
  }

  Dropped plus(String things, int count) {
    Map<String, Integer> more = new LinkedHashMap<>(counts);
    if (count > 0) {
      more.put(things, count(things) + count);
    }
    return new Dropped(more);
  }

  Dropped plus(Dropped other) {
    Dropped sum = this;
    for (Map.Entry<String, Integer> entry : other.counts.entrySet()) {
      sum = sum.plus(entry.getKey(), entry.getValue());
    }
    return sum;
  }

  /** As in "1 self-loop and 2 repeated edges". */
  String listed() {
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Integer> entry : counts.entrySet()) {
      parts.add(Words.count(entry.getValue(), singular(entry.getKey()), entry.getKey()));
    }
    String last = parts.remove(parts.size() - 1);
    return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
  }

  /** Of a plural such as "hub edges" or "links to other maps". */
  private static String singular(String things) {
    return things.replaceFirst("s(?= (to|of|with|without|that|at) | \\(|$)", "");
  }
}
