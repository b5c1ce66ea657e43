package dev.espalier.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The labels and weights of one network's vertices. Immutable, and safe to share. */
public final class Labels implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Sorted arrays, since a collection of gene sets gives many labels with few vertices each. */
  private final TreeMap<String, int[]> carriers;

  private final double[] weight;

  /** Empty if no vertex has one. */
  private final double[] foldChange;

  private Labels(Map<String, int[]> carriers, double[] weight, double[] foldChange) {
    this.foldChange = foldChange;
    this.carriers = new TreeMap<>(carriers);
    this.weight = weight;
  }

  /** The labels that some vertex has, sorted. */
  public List<String> names() {
    return List.copyOf(carriers.keySet());
  }

  /** Returns a new set of the vertices that have the label. */
  public BitSet verticesWith(String label) {
    BitSet vertices = new BitSet();
    for (int vertex : carriers.getOrDefault(label, new int[0])) {
      vertices.set(vertex);
    }
    return vertices;
  }

  /** The vertex's labels, sorted. */
  public List<String> of(int vertex) {
    List<String> labels = new ArrayList<>();
    for (Map.Entry<String, int[]> entry : carriers.entrySet()) {
      if (Arrays.binarySearch(entry.getValue(), vertex) >= 0) {
        labels.add(entry.getKey());
      }
    }
    return labels;
  }

  /** The largest weight given for the vertex, or 0 if none was. */
  public double weight(int vertex) {
    return weight[vertex];
  }

  /** The vertex's log fold change, or NaN. It is shown in reports, and is no part of a score. */
  public double foldChange(int vertex) {
    return foldChange.length == 0 ? Double.NaN : foldChange[vertex];
  }

  /** Collects labels and weights in any order. */
  public static final class Builder {
    private final Map<String, IntArrayList> carriers = new HashMap<>();
    private final BitSet weighted = new BitSet();
    private final double[] weight;
    private double[] foldChange = {};

    public Builder(Network network) {
      weight = new double[network.vertexCount()];
    }

    public Builder label(int vertex, String label) {
      carriers.computeIfAbsent(label, unused -> new IntArrayList(1)).add(vertex);
      return this;
    }

    public Builder weight(int vertex, double value) {
      weight[vertex] = weighted.get(vertex) ? Math.max(weight[vertex], value) : value;
      weighted.set(vertex);
      return this;
    }

    /** The first that is given for a vertex stays. */
    public Builder foldChange(int vertex, double value) {
      if (foldChange.length == 0) {
        foldChange = new double[weight.length];
        Arrays.fill(foldChange, Double.NaN);
      }
      foldChange[vertex] = Double.isNaN(foldChange[vertex]) ? value : foldChange[vertex];
      return this;
    }

    public Labels build() {
      Map<String, int[]> copy = new HashMap<>();
      for (Map.Entry<String, IntArrayList> entry : carriers.entrySet()) {
        int[] vertices = entry.getValue().toIntArray();
        Arrays.sort(vertices);
        copy.put(entry.getKey(), vertices);
      }
      return new Labels(copy, weight.clone(), foldChange.clone());
    }
  }
}
