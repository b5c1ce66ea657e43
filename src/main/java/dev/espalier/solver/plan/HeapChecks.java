package dev.espalier.solver.plan;

import dev.espalier.base.Heap;
import dev.espalier.solver.Query;

/** Refuses, before the work starts, a search that the heap is sure to be too small for. */
final class HeapChecks {
  /** A tree in the list and as a match, and what each of its vertices adds to that. */
  private static final int BYTES_PER_TREE = 250;

  private static final int BYTES_PER_VERTEX = 50;

  private HeapChecks() {}

  static void requireForList(Query query) {
    long list = (long) query.top() * (BYTES_PER_TREE + BYTES_PER_VERTEX * query.maxSize());
    Heap.require(list, "The " + query.top() + " trees of -k need", " Or lower -k.");
  }

  static void requireForBounds(long bytes) {
    Heap.require(bytes, "The bounds for this network and grammar need", " Or lower -m.");
  }
}
