package dev.espalier.tools.consensus;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Words;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.network.Network;
import dev.espalier.read.table.Spreadsheets;
import dev.espalier.store.RunFile;
import dev.espalier.tools.align.AlignmentJson;
import dev.espalier.tools.consensus.ConsensusTests.TermFinding;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Each complex's consensus, as a row of a table and as JSON.
 *
 * @param source the network of the complexes
 * @param network the network of their matches
 */
record ConsensusTable(
    List<ConsensusMatch> complexes,
    Optional<ConsensusTests> tests,
    Network source,
    Network network) {

  static final String HEADER = "complex\tqueries\tmembers\tp\tfdr\n";

  void writeTo(Writer out) throws IOException {
    out.write(HEADER);
    for (int index = 0; index < complexes.size(); index++) {
      ConsensusMatch consensus = complexes.get(index);
      String members =
          consensus.vertices().stream()
              .map(ConsensusTable::quoted)
              .collect(Collectors.joining(","));
      out.write(Spreadsheets.cell(consensus.complex()) + '\t' + consensus.queries() + '\t');
      out.write(Spreadsheets.cell(members) + '\t');
      out.write(
          finding(index).map(f -> chance(f.p()) + '\t' + chance(f.fdr())).orElse("\t") + '\n');
    }
  }

  /** Writes one complex into an open object. */
  void writeComplex(int index, JsonGenerator json) throws IOException {
    ConsensusMatch consensus = complexes.get(index);
    json.writeStringField("complex", consensus.complex());
    json.writeNumberField("queries", consensus.queries());
    json.writeNumberField("matches", consensus.matches());
    RunFile.writeTexts(json, "proteins", consensus.proteins());
    writeEdges("sourceEdges", source, consensus.proteins(), json);
    json.writeArrayFieldStart("members");
    for (ConsensusMatch.Member member : consensus.members()) {
      json.writeStartObject();
      json.writeStringField("vertex", member.vertex());
      json.writeNumberField("matches", member.matches());
      json.writeStringField("node", member.node().orElse(null));
      json.writeEndObject();
    }
    json.writeEndArray();
    writeEdges("edges", network, consensus.vertices(), json);
    if (finding(index).isPresent()) {
      writeFinding(finding(index).get(), json);
    }
  }

  private Optional<TermFinding> finding(int index) {
    return tests.map(all -> all.findings().get(index));
  }

  private static void writeFinding(TermFinding finding, JsonGenerator json) throws IOException {
    json.writeStringField("term", finding.term().map(GeneSet::name).orElse(null));
    json.writeStringField("termName", finding.term().map(GeneSet::description).orElse(null));
    json.writeNumberField("overlap", finding.overlap());
    json.writeNumberField("annotated", finding.annotated());
    json.writeFieldName("p");
    json.writeNumber(chance(finding.p()));
    json.writeFieldName("fdr");
    json.writeNumber(chance(finding.fdr()));
  }

  /** The edges among these names, which are sorted. */
  private static void writeEdges(String field, Network in, List<String> names, JsonGenerator json)
      throws IOException {
    int[] vertices = names.stream().mapToInt(in::vertex).toArray();
    json.writeArrayFieldStart(field);
    for (int from : vertices) {
      for (int arc = in.firstArc(from); arc < in.firstArc(from + 1); arc++) {
        int to = in.target(arc);
        boolean first = in.firstArcTo(from, to) == arc && (in.isDirected() || from < to);
        if (first && Arrays.binarySearch(vertices, to) >= 0) {
          AlignmentJson.writeEdge(in.name(from), in.name(to), json);
        }
      }
    }
    json.writeEndArray();
  }

  private static String chance(double p) {
    return String.format(Locale.ROOT, "%.6f", p);
  }

  private static String quoted(String name) {
    return name.contains(",") || name.startsWith("'") ? Words.quoted(name) : name;
  }
}
