package dev.espalier.tools.motif;

import dev.espalier.base.Decimals;
import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.RunInputs;
import dev.espalier.tool.NetworkRequest;
import dev.espalier.tools.motif.algorithm.MotifGraph;
import dev.espalier.tools.motif.algorithm.MotifProblem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Everything that {@code motif} has read, and what is amiss in it. */
record MotifInputs(
    MotifFile file,
    MotifGraph motif,
    List<NodeTest> tests,
    NetworkFile networkFile,
    Labelling labelling) {
  Network network() {
    return networkFile.network();
  }

  /** For each node, the vertices that pass all its tests. */
  List<BitSet> allowed() {
    List<BitSet> allowed = new ArrayList<>();
    for (String node : motif.nodes()) {
      BitSet vertices = new BitSet();
      vertices.set(0, network().vertexCount());
      for (NodeTest test : testsOf(node)) {
        vertices.and(test.test().matches(network(), labelling.labels()));
      }
      allowed.add(vertices);
    }
    return allowed;
  }

  List<NodeTest> testsOf(String node) {
    return tests.stream().filter(test -> test.node().equals(node)).toList();
  }

  RunInputs files() {
    return new RunInputs()
        .add("query", file.source())
        .add(NetworkRequest.inputs(networkFile))
        .add("labels", labelling.files().stream().map(LabelFile::source).toList());
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(file.warnings(motif));
    warnings.addAll(networkFile.warnings());
    warnings.addAll(labelling.warnings());
    for (NodeTest test : tests) {
      warnings.addAll(test.test().warnings(network(), labelling.labels()));
    }
    return warnings;
  }

  /** The cause and a remedy, for a search that ended without a match. */
  String whyEmpty(MotifProblem problem, double minScore) {
    List<String> types = network().types();
    for (MotifGraph.Edge edge : motif.edges()) {
      if (!edge.type().equals(MotifGraph.ANY_TYPE) && !types.contains(edge.type())) {
        return "No edge has the type '"
            + edge.type()
            + "'."
            + Spelling.suggestion(edge.type(), types)
            + (types.isEmpty()
                ? " The network has no types."
                : " The network has " + Words.choices(types) + ".")
            + " In the query, _ stands for any type.";
      }
    }
    List<BitSet> allowed = allowed();
    for (int node = 0; node < motif.size(); node++) {
      if (allowed.get(node).isEmpty()) {
        return whyNoVertex(testsOf(motif.nodes().get(node)));
      }
    }
    Optional<MotifGraph.Edge> edge = problem.edgeWithoutMatch();
    if (edge.isPresent()) {
      return "No edge fits "
          + motif.describe(edge.get())
          + " between vertices that pass the tests of both nodes. Loosen --node, or the edge's type.";
    }
    if (Double.isFinite(minScore)) {
      return "None scores "
          + Decimals.shortest(minScore)
          + " or more. Lower --min-score, or leave it out.";
    }
    return "Each edge of the query occurs in the network, but never all of them on "
        + motif.size()
        + " different vertices. Leave out an edge, a type or a test"
        + (network().isDirected() ? ", or --directed." : ".");
  }

  private String whyNoVertex(List<NodeTest> own) {
    String cause =
        "No vertex passes "
            + String.join(" and ", own.stream().map(test -> "--node " + test).toList())
            + ". ";
    for (NodeTest test : own) {
      if (network().vertex(test.test().toString()) >= 0) {
        return cause
            + "To ask for the vertex of that name, write "
            + test.node()
            + "=="
            + test.test()
            + ".";
      }
    }
    return cause
        + (labelling.files().isEmpty()
            ? "Check the test, or give --labels."
            : "Check it against the labels.");
  }
}
