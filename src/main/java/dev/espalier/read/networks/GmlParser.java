package dev.espalier.read.networks;

import dev.espalier.base.Words;
import dev.espalier.network.EdgeSink.Direction;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads GML: pairs of a key and a value, which may be a list of such pairs in square brackets. */
final class GmlParser {
  private static final int MAX_KEYS = 10_000;
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|amp|quot|lt|gt|apos);");

  private final GraphWords words;
  private final PartialGraph graph;

  GmlParser(GraphWords words, PartialGraph graph) {
    this.words = words;
    this.graph = graph;
  }

  void document() {
    int graphs = 0;
    while (words.next()) {
      // Lines such as Creator are often not in pairs.
      if (words.word().equals("graph") && !words.isQuoted()) {
        step();
        if (words.is('[') && graphs++ == 0) {
          graph();
        }
      }
    }
    if (graphs > 1) {
      graph.dropped.put("further graphs", graphs - 1);
      graph.warn("only the first of its " + graphs + " graphs was read.");
    }
  }

  private void graph() {
    Direction direction = Direction.UNSTATED;
    for (String key = key(); !key.isEmpty(); key = key()) {
      if (!words.is('[')) {
        if (key.equals("directed")) {
          direction = words.word().equals("0") ? Direction.UNDIRECTED : Direction.DIRECTED;
        }
      } else if (key.equals("node")) {
        Map<String, String> values = values();
        int node = graph.addNode(required(values, "a node", "id"));
        values.forEach((name, value) -> graph.ofNodes.setNamed(node, name, value));
      } else if (key.equals("edge")) {
        int edge = graph.newEdge();
        Map<String, String> values = values();
        graph.join(
            edge, required(values, "an edge", "source"), required(values, "an edge", "target"));
        values.forEach((name, value) -> graph.ofEdges.setNamed(edge, name, value));
      } else {
        skipList();
      }
    }
    Collections.fill(graph.directions, direction);
  }

  /** Reads a list to its end, without the lists in it. */
  private Map<String, String> values() {
    Map<String, String> values = new LinkedHashMap<>();
    for (String key = key(); !key.isEmpty(); key = key()) {
      if (words.is('[')) {
        skipList();
      } else if (values.size() == MAX_KEYS) {
        throw words.error("a list passes the limit of " + MAX_KEYS + " keys.");
      } else {
        values.put(key, ENTITY.matcher(words.word()).replaceAll(found -> decoded(found.group(1))));
      }
    }
    return values;
  }

  private String required(Map<String, String> values, String owner, String key) {
    String value = values.remove(key);
    if (value == null) {
      throw words.error(owner + " has no " + key + ".");
    }
    return value;
  }

  /** Reads a key and moves to its value. Returns empty text at the end of the list. */
  private String key() {
    step();
    if (words.is(']')) {
      return "";
    }
    String key = words.word();
    boolean isKey = !words.isQuoted() && !words.is('[');
    step();
    if (!isKey || words.is(']')) {
      throw words.error(Words.excerpt(key) + " is no key with a value, as GML needs.");
    }
    return key;
  }

  private void skipList() {
    for (long depth = 1; depth > 0; ) {
      step();
      depth += words.is('[') ? 1 : words.is(']') ? -1 : 0;
    }
  }

  private void step() {
    if (!words.next()) {
      throw words.error("the GML is cut off: a bracket is not closed.");
    }
  }

  private static String decoded(String entity) {
    String text =
        switch (entity) {
          case "amp" -> "&";
          case "quot" -> "\"";
          case "lt" -> "<";
          case "gt" -> ">";
          case "apos" -> "'";
          default ->
              Character.toString(
                  entity.startsWith("#x")
                      ? Integer.parseInt(entity.substring(2), 16)
                      : Integer.parseInt(entity.substring(1)));
        };
    return Matcher.quoteReplacement(text);
  }
}
