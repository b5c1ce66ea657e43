package dev.espalier.tools.align.algorithm;

import dev.espalier.base.Fixed;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;

/**
 * The heaviest walks from a vertex to the candidates of a query node, by number of inner vertices.
 * They bound the paths that an edge of the query can take. They are computed when first asked for,
 * and forgotten when they outgrow their memory. An instance serves one thread.
 */
final class HeaviestWalks {
  private static final int BYTES_PER_ENTRY = 96;

  private final AlignProblem problem;
  private final long maxBytes;
  private final Long2ObjectOpenHashMap<WalkEnds> known = new Long2ObjectOpenHashMap<>();
  private long bytes;

  /** By node and then by vertex, one more than its index as a candidate; filled on demand. */
  private final int[][] indexOf;

  /** The best walks of the length in hand and of the next, by vertex; otherwise all NONE. */
  private long[] layer;

  private long[] nextLayer;
  private IntArrayList front = new IntArrayList();
  private IntArrayList nextFront = new IntArrayList();

  /** The candidates that some walk reaches, in order, each with a row {@link InsertionRows}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record WalkEnds(int[] candidates, long[] rows, int stride) {
    /** Where the candidate's row starts, or a negative number. */
    int row(int candidate) {
      return Arrays.binarySearch(candidates, candidate) * stride;
    }
  }

  HeaviestWalks(AlignProblem problem, long maxBytes) {
    this.problem = problem;
    this.maxBytes = maxBytes;
    indexOf = new int[problem.query().size()][];
    layer = InsertionRows.impossible(problem.vertexCount());
    nextLayer = layer.clone();
  }

  /** The walks with up to that many inner vertices, or perhaps more. */
  WalkEnds from(int vertex, int node, boolean along, int most) {
    boolean against = !along && problem.query().isDirected();
    long key = ((long) vertex * QueryGraph.MAX_NODES + node) * 2 + (against ? 1 : 0);
    WalkEnds walkEnds = known.get(key);
    if (walkEnds == null || walkEnds.stride <= most) {
      walkEnds = explore(vertex, node, along, most);
      bytes +=
          BYTES_PER_ENTRY + (long) Long.BYTES * (walkEnds.rows.length + walkEnds.candidates.length);
      if (bytes > maxBytes) {
        known.clear();
        bytes = 0;
      }
      known.put(key, walkEnds);
    }
    return walkEnds;
  }

  private WalkEnds explore(int start, int node, boolean along, int most) {
    ScoredArcs arcs = problem.arcs(along);
    int[] ends = problem.candidates()[node].vertices;
    int stride = most + 1;
    if (most == 0 && ends.length > arcs.first[start + 1] - arcs.first[start]) {
      return neighbors(start, node, arcs);
    }
    long[] rows = InsertionRows.impossible(ends.length * stride - 1);
    front.add(start);
    layer[start] = 0;
    for (int inner = 0; inner < most; inner++) {
      advance(arcs, start);
      for (int i = 0; i < ends.length; i++) {
        rows[i * stride + inner] = layer[ends[i]];
      }
    }
    // The last step is taken backwards, since the ends are far fewer than the vertices in reach.
    ScoredArcs back = problem.arcs(!along);
    for (int i = 0; i < ends.length; i++) {
      rows[i * stride + most] = ends[i] == start ? Fixed.NONE : arrive(back, ends[i]);
    }
    clearLayer();
    return compact(rows, stride);
  }

  private WalkEnds neighbors(int start, int node, ScoredArcs arcs) {
    if (indexOf[node] == null) {
      indexOf[node] = problem.candidates()[node].places(arcs.vertexCount());
    }
    IntArrayList found = new IntArrayList();
    for (int arc = arcs.first[start]; arc < arcs.first[start + 1]; arc++) {
      if (indexOf[node][arcs.target[arc]] > 0) {
        found.add(indexOf[node][arcs.target[arc]] - 1);
      }
    }
    int[] candidates = found.toIntArray();
    Arrays.sort(candidates);
    long[] rows = new long[candidates.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = arcs.gain[arcs.find(start, problem.candidates()[node].vertices[candidates[i]])];
    }
    return new WalkEnds(candidates, rows, 1);
  }

  private void advance(ScoredArcs arcs, int start) {
    for (int i = 0; i < front.size(); i++) {
      int from = front.getInt(i);
      for (int arc = arcs.first[from]; arc < arcs.first[from + 1]; arc++) {
        int to = arcs.target[arc];
        if (to != start) {
          if (nextLayer[to] == Fixed.NONE) {
            nextFront.add(to);
          }
          nextLayer[to] = Math.max(nextLayer[to], layer[from] + arcs.gain[arc]);
        }
      }
    }
    clearLayer();
    long[] emptyLayer = layer;
    layer = nextLayer;
    nextLayer = emptyLayer;
    IntArrayList emptyFront = front;
    front = nextFront;
    nextFront = emptyFront;
  }

  private long arrive(ScoredArcs back, int end) {
    long best = Fixed.NONE;
    for (int arc = back.first[end]; arc < back.first[end + 1]; arc++) {
      best = Math.max(best, layer[back.target[arc]] + back.gain[arc]);
    }
    return Fixed.settled(best);
  }

  private void clearLayer() {
    for (int i = 0; i < front.size(); i++) {
      layer[front.getInt(i)] = Fixed.NONE;
    }
    front.clear();
  }

  private static WalkEnds compact(long[] rows, int stride) {
    int[] reached = new int[rows.length / stride];
    int count = 0;
    for (int i = 0; i < reached.length; i++) {
      boolean any = false;
      for (int inner = 0; inner < stride; inner++) {
        any |= rows[i * stride + inner] != Fixed.NONE;
      }
      if (any) {
        System.arraycopy(rows, i * stride, rows, count * stride, stride);
        reached[count++] = i;
      }
    }
    return new WalkEnds(Arrays.copyOf(reached, count), Arrays.copyOf(rows, count * stride), stride);
  }
}
