package dev.espalier.solver;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** What the whole of a tree must hold: some vertices, and so many of some sets. Immutable. */
public final class Quotas implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int[] NO_QUOTA = {};

  public static final Quotas NONE = new Quotas(new BitSet(), List.of());

  private final BitSet required;
  private final List<Quota> quotas;

  /** By vertex, as far as any is a member: the indexes of its quotas. */
  private final int[][] at;

  /** Takes over the set. */
  public Quotas(BitSet required, List<Quota> quotas) {
    this.required = required;
    this.quotas = List.copyOf(quotas);
    at = new int[quotas.stream().mapToInt(quota -> quota.members.length()).max().orElse(0)][];
    Arrays.fill(at, NO_QUOTA);
    for (int index = 0; index < quotas.size(); index++) {
      BitSet members = quotas.get(index).members;
      for (int v = members.nextSetBit(0); v >= 0; v = members.nextSetBit(v + 1)) {
        at[v] = Arrays.copyOf(at[v], at[v].length + 1);
        at[v][at[v].length - 1] = index;
      }
    }
  }

  /**
   * These, and that none of the trees holds more than that share of a tree's vertices, the required
   * ones aside.
   */
  public Quotas differingFrom(List<ScoredTree> trees, double share) {
    List<Quota> all = new ArrayList<>(quotas);
    for (ScoredTree tree : trees) {
      BitSet members = new BitSet();
      for (long link : tree.links) {
        members.set(ScoredTree.child(link));
      }
      members.andNot(required);
      all.add(Quota.atMostShare(share, required.cardinality(), members));
    }
    return new Quotas(required, all);
  }

  public boolean isEmpty() {
    return required.isEmpty() && quotas.isEmpty();
  }

  public int[] required() {
    return required.stream().toArray();
  }

  public boolean requires(int vertex) {
    return required.get(vertex);
  }

  /** No vertex from this one on is required, or counts toward a quota. */
  public int vertexLimit() {
    return Math.max(at.length, required.length());
  }

  public int count() {
    return quotas.size();
  }

  public Quota get(int index) {
    return quotas.get(index);
  }

  /** The indexes of the quotas that the vertex counts toward. The caller must not change them. */
  public int[] at(int vertex) {
    return vertex < at.length ? at[vertex] : NO_QUOTA;
  }

  /** The most quotas that one vertex counts toward. */
  public int depth() {
    return Arrays.stream(at).mapToInt(own -> own.length).max().orElse(0);
  }

  /** By quota: how many members the tree with these links has. */
  public int[] held(long[] links) {
    int[] held = new int[quotas.size()];
    for (long link : links) {
      for (int index : at(ScoredTree.child(link))) {
        held[index]++;
      }
    }
    return held;
  }

  /** Whether the tree with these links meets them all. */
  public boolean admit(long[] links) {
    if (isEmpty()) {
      return true;
    }
    int lacking = required.cardinality();
    for (long link : links) {
      lacking -= required.get(ScoredTree.child(link)) ? 1 : 0;
    }
    if (lacking > 0) {
      return false;
    }
    int[] held = held(links);
    for (int index = 0; index < held.length; index++) {
      if (quotas.get(index).slack(links.length, held[index]) < 0) {
        return false;
      }
    }
    return true;
  }
}
