package dev.espalier.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.network.Network;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkMerger;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.InputFile;
import java.util.ArrayList;
import java.util.List;

/** Networks from text in memory, and back to text. */
public final class Texts {
  private Texts() {}

  public static NetworkFile network(String text, NetworkOptions options) {
    return network("net.txt", text.getBytes(UTF_8), options);
  }

  public static NetworkFile network(String name, byte[] bytes, NetworkOptions options) {
    try (InputFile file = InputFile.of(name, bytes)) {
      return NetworkMerger.ofOne(name, options, sink -> NetworkReader.read(file, options, sink));
    }
  }

  /** As in "A>B 0.5 binding". An undirected edge is "A-B", and is listed once. */
  public static List<String> arcs(NetworkFile file) {
    Network network = file.network();
    List<String> arcs = new ArrayList<>();
    for (int v = 0; v < network.vertexCount(); v++) {
      for (int arc = network.firstArc(v); arc < network.firstArc(v + 1); arc++) {
        int type = network.type(arc);
        if (!network.isTwoWay(arc) || v < network.target(arc)) {
          arcs.add(
              network.name(v)
                  + (network.isTwoWay(arc) ? "-" : ">")
                  + network.name(network.target(arc))
                  + " "
                  + network.weight(arc)
                  + (type == Network.UNTYPED ? "" : " " + network.types().get(type)));
        }
      }
    }
    return arcs;
  }
}
