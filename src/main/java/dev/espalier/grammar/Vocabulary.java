package dev.espalier.grammar;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The names that a grammar mentions, each with the offset of its first mention. */
final class Vocabulary {
  final Map<String, Integer> labels = new LinkedHashMap<>();
  final Map<String, Integer> vertices = new LinkedHashMap<>();
  final Map<String, Integer> edgeTypes = new LinkedHashMap<>();

  /** The children that are named as heads are, but have no rule, and so must be labels. */
  final Map<String, Integer> ruleless = new LinkedHashMap<>();

  /** By offset: what is legal there, but may not be read as it was meant. */
  final Map<Integer, String> doubts = new TreeMap<>();

  /** The names that some rule has before its arrow. */
  final Set<String> defined = new LinkedHashSet<>();

  /** The rules that the text has, in its order. */
  final List<WrittenRule> written = new ArrayList<>();

  private final Map<String, Integer> headNumbers = new LinkedHashMap<>();
  private final List<Integer> headOffsets = new ArrayList<>();

  /** Returns the head's number. Heads are numbered in the order of their first mentions. */
  int mentionHead(String name, int offset) {
    Integer known = headNumbers.putIfAbsent(name, headOffsets.size());
    if (known != null) {
      return known;
    }
    headOffsets.add(offset);
    return headOffsets.size() - 1;
  }

  List<String> heads() {
    return List.copyOf(headNumbers.keySet());
  }

  int headOffset(int head) {
    return headOffsets.get(head);
  }
}
