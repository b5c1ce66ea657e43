package dev.espalier.tools.index.algorithm;

import dev.espalier.store.Packer;
import dev.espalier.store.Unpacker;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;

/** A list of names in one string, so that loading it makes no object for each. Immutable. */
final class PackedNames implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String text;

  /** Name i runs from {@code start[i]} up to {@code start[i + 1]}. */
  private final int[] start;

  PackedNames(List<String> names) {
    text = String.join("", names);
    start = new int[names.size() + 1];
    for (int i = 0; i < names.size(); i++) {
      start[i + 1] = start[i] + names.get(i).length();
    }
  }

  PackedNames(Unpacker in) {
    text = in.text();
    start = in.ints();
  }

  /** The distinct names in order, which {@link #find} needs. */
  static List<String> sorted(Collection<String> names) {
    List<String> sorted = new ArrayList<>(new HashSet<>(names));
    Collections.sort(sorted);
    return sorted;
  }

  /** For each name, its place in the list. */
  static Object2IntOpenHashMap<String> places(List<String> names) {
    Object2IntOpenHashMap<String> places = new Object2IntOpenHashMap<>(names.size());
    names.forEach(name -> places.put(name, places.size()));
    return places;
  }

  void pack(Packer out) {
    out.text(text).ints(start);
  }

  int size() {
    return start.length - 1;
  }

  String get(int index) {
    return text.substring(start[index], start[index + 1]);
  }

  /** The name's place in a sorted list, or -1. */
  int find(String name) {
    int low = 0;
    int high = size() - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = compare(middle, name);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  private int compare(int index, String name) {
    int from = start[index];
    int length = start[index + 1] - from;
    for (int i = 0; i < Math.min(length, name.length()); i++) {
      int difference = text.charAt(from + i) - name.charAt(i);
      if (difference != 0) {
        return difference;
      }
    }
    return length - name.length();
  }
}
