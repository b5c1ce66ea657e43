package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.network.NetworkBuilder;

/**
 * How large a network may be. It is checked while the files are read, so that one too large is
 * refused before it fills the heap.
 *
 * @param edges how many rows may give an edge, repeats included
 */
record NetworkLimits(int edges, int vertices, long heapBytes) {
  private static final int MAX_EDGES = 200_000_000;

  /** A search numbers vertices with 22 bits. */
  private static final int MAX_VERTICES = 4_000_000;

  private static final int BYTES_PER_RENAMED_NAME = 250;

  static NetworkLimits ofThisJvm() {
    return new NetworkLimits(MAX_EDGES, MAX_VERTICES, Runtime.getRuntime().maxMemory());
  }

  /** Refuses the file if what has been read, with that many names kept beside it, is too much. */
  void check(String file, NetworkBuilder builder, int renamedNames) {
    if (builder.added() > edges) {
      throw refusal(file, "the limit of " + edges + " edges", "Leave");
    }
    if (builder.vertexCount() > vertices) {
      throw refusal(file, "the limit of " + vertices + " vertices", "Leave");
    }
    if (builder.bytesNeeded() + (long) BYTES_PER_RENAMED_NAME * renamedNames > heapBytes) {
      throw refusal(
          file,
          String.format(
              "the limit for a heap of %s MB at %s edges and %s vertices",
              heapBytes >> 20, builder.added(), builder.vertexCount()),
          "Raise the heap, as with ESPALIER_JAVA_OPTS=-Xmx"
              + (heapBytes / (1 << 28) + 1)
              + "g, or leave");
    }
  }

  private static InputException refusal(String file, String limit, String remedy) {
    return new InputException(
        file + ": the network passes " + limit + ". " + remedy + " edges out with --min-weight.");
  }
}
