package dev.espalier.read.networks;

import dev.espalier.network.EdgeSink;

/**
 * One format of network files: it knows its own files, and reads them. {@link NetworkFormat} lists
 * the codecs.
 *
 * <p>Every run makes one of each and may ask them all, so a codec has no state, and leaves its
 * parser and its patterns to a class that only {@link #read} loads.
 */
interface NetworkCodec {
  /** Looks at the start of the file only. */
  boolean recognizes(NetworkCandidate input);

  /**
   * Hands over the edges and lone vertices, also of a file that only {@code --format} says is its
   * own.
   */
  EdgeFile read(NetworkCandidate input, EdgeSink sink);
}
