package dev.espalier.read.networks;

import dev.espalier.network.EdgeSink;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.table.NameNumbers;

/**
 * Takes edges by the numbers of their names. In a table of millions of rows, that spares making and
 * looking up two strings in each.
 */
interface NumberedSink {
  /** Numbers the names of one file. */
  NameNumbers names();

  /** As {@link EdgeSink#add}. */
  void add(int source, int target, double weight, String type, Direction direction);

  static NumberedSink of(EdgeSink sink) {
    return sink instanceof NumberedSink numbered ? numbered : new Spelled(new NameNumbers(), sink);
  }

  /** Hands the edges on by their names. */
  record Spelled(NameNumbers names, EdgeSink sink) implements NumberedSink {
    @Override
    public void add(int source, int target, double weight, String type, Direction direction) {
      sink.add(names.name(source), names.name(target), weight, type, direction);
    }
  }
}
