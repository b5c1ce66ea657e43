package dev.espalier.tools.index.algorithm;

import dev.espalier.network.Network;
import java.util.Map;

/**
 * A network of the database.
 *
 * @param title the pathway's, or empty
 * @param organism empty if the file names none
 * @param symbols what people call the vertices whose names are ids, by name
 */
public record Entry(
    String name, String title, String organism, Network network, Map<String, String> symbols) {

  /** A network of which nothing more is known. */
  public static Entry of(String name, Network network) {
    return new Entry(name, "", "", network, Map.of());
  }
}
