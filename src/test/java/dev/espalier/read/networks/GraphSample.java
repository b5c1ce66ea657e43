package dev.espalier.read.networks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.read.names.NameMapChoice;
import dev.espalier.read.table.InputFile;
import java.util.ArrayList;
import java.util.List;

/** What a reader made of a file, with each edge as a line of text. */
record GraphSample(List<String> edges, EdgeFile how) {
  static final String GRAPHML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="node" attr.name="name" attr.type="string"/>
        <key id="d1" for="edge" attr.name="weight" attr.type="long"/>
        <key id="d2" for="edge" attr.name="weight" attr.type="double"><default>0.5</default></key>
        <key id="d3" for="edge" attr.name="type" attr.type="string"/>
        <graph edgedefault="undirected">
          <edge source="n0" target="n1"><data key="d1">2</data></edge>
          <node id="n0"><data key="d0">l(2)gl</data></node>
          <node id="n1"><data key="d0"> A&amp;B </data></node>
          <node id="n2"><data key="d0"><![CDATA[<é>]]></data></node>
          <node id="n3"><data key="d0">nan</data></node>
          <edge source="n1" target="n2" directed="true"><data key="d3">binds</data></edge>
          <edge source="n2" target="n3"><data key="d2">NaN</data></edge>
        </graph>
      </graphml>
      """;

  static final String CYJS =
      """
      {"data": {"name": "sample"}, "elements": {
        "edges": [
          {"data": {"id": "7", "source": "1", "target": "2", "weight": 0.25, "interaction": "pp"}},
          {"data": {"source": 2, "target": 3, "weight": NaN, "directed": true, "SUID": 8}}],
        "nodes": [
          {"data": {"id": "1", "name": "A", "source": "screen"}, "position": {"x": 1, "y": 2}},
          {"data": {"id": "2", "name": "B", "synonyms": ["b", "bb"]}},
          {"data": {"id": "3", "name": "C"}}]}}
      """;

  static final String CX =
      """
      [{"numberVerification": [{"longNumber": 281474976710655}]},
       {"edgeAttributes": [{"po": 9000000000, "n": "Weight", "v": "0.25", "d": "double"}]},
       {"nodes": [{"@id": 0, "n": "A", "r": "uniprot:P1"}]},
       {"edges": [{"@id": 9000000000, "s": 0, "t": 1, "i": "pp"}, {"@id": 0, "s": 1, "t": 2}]},
       {"nodes": [{"@id": 1, "n": "B", "r": "uniprot:P2"}, {"@id": 2, "r": "uniprot:P3"}]},
       {"nodeAttributes": [{"po": 2, "n": "name", "v": "C"}]},
       {"edgeAttributes": [{"po": 0, "n": "directed", "v": "true", "d": "boolean"}]},
       {"status": [{"error": "", "success": true}]}]
      """;

  static final String CX2 =
      """
      [{"CXVersion": "2.0", "hasFragments": true},
       {"attributeDeclarations": [{"nodes": {"name": {"d": "string", "a": "n", "v": "C"}},
         "edges": {"weight": {"d": "double", "a": "w"}, "interaction": {"d": "string"},
                   "directed": {"d": "boolean"}}}]},
       {"nodes": [{"id": 0, "v": {"n": "A"}}, {"v": {"n": "B"}, "id": 1}]},
       {"edges": [{"id": 0, "s": 0, "t": 1, "v": {"w": 0.25, "interaction": "pp"}},
                  {"id": 1, "s": 1, "t": 2, "v": {"w": null, "directed": true}}]},
       {"nodes": [{"id": 2}]},
       {"status": [{"success": true}]}]
      """;

  static GraphSample of(String text) {
    return of(text.getBytes(UTF_8), NetworkColumns.DEFAULT);
  }

  static GraphSample of(byte[] bytes, NetworkColumns asked) {
    return of(NetworkFormat.AUTO, bytes, asked);
  }

  static GraphSample of(NetworkFormat format, byte[] bytes, NetworkColumns asked) {
    NetworkOptions options =
        new NetworkOptions(false, format, "", asked, NetworkFilter.NONE, NameMapChoice.NONE);
    List<String> edges = new ArrayList<>();
    try (InputFile file = InputFile.of("net", bytes)) {
      EdgeFile how =
          NetworkReader.read(
              file,
              options,
              (source, target, weight, type, direction) ->
                  edges.add(source + "|" + target + "|" + weight + "|" + type + "|" + direction));
      return new GraphSample(edges, how);
    }
  }
}
