package dev.espalier.tools.pathways;

import dev.espalier.base.Words;
import dev.espalier.tools.pathways.algorithm.Embedding;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** One result: a set of vertices in a pathway. Natural order is best first. */
final class Hit implements Comparable<Hit> {
  private final StoredPathway pathway;
  private final Embedding embedding;
  private final BitSet vertices;
  private final int unmapped;
  private final int missing;
  private final int size;
  private final String text;

  Hit(StoredPathway pathway, Embedding embedding, BitSet vertices) {
    this.pathway = pathway;
    this.embedding = embedding;
    this.vertices = vertices;
    unmapped = embedding.unmapped();
    missing = embedding.missing().size();
    size = vertices.cardinality();
    List<String> names = new ArrayList<>();
    for (int v = vertices.nextSetBit(0); v >= 0; v = vertices.nextSetBit(v + 1)) {
      names.add(pathway.names().get(v));
    }
    Collections.sort(names);
    StringBuilder all = new StringBuilder();
    for (String name : names) {
      boolean plain = name.indexOf(',') < 0 && name.indexOf('\'') < 0 && name.indexOf('"') < 0;
      all.append(all.isEmpty() ? "" : ",").append(plain ? name : Words.quoted(name));
    }
    text = all.toString();
  }

  StoredPathway pathway() {
    return pathway;
  }

  Embedding embedding() {
    return embedding;
  }

  int[] vertices() {
    return vertices.stream().toArray();
  }

  int[] edges() {
    return embedding.edges(vertices).stream().toArray();
  }

  int unmapped() {
    return unmapped;
  }

  int missing() {
    return missing;
  }

  int size() {
    return size;
  }

  /** The vertices' names in order, joined by commas. */
  String text() {
    return text;
  }

  @Override
  public int compareTo(Hit other) {
    int order = unmapped - other.unmapped;
    order = order != 0 ? order : missing - other.missing;
    order = order != 0 ? order : size - other.size;
    order = order != 0 ? order : pathway.number() - other.pathway.number();
    return order != 0 ? order : text.compareTo(other.text);
  }
}
