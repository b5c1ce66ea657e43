package dev.espalier.tools.motif;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.base.Words;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.solver.Scoring;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.JsonLines;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tool.FolderContents;
import dev.espalier.tool.Page;
import dev.espalier.tools.motif.algorithm.MotifGraph;
import dev.espalier.tools.motif.algorithm.MotifMatch;
import dev.espalier.tools.motif.algorithm.MotifProblem;
import dev.espalier.tools.motif.algorithm.MotifRanking;
import dev.espalier.tools.motif.algorithm.MotifSearch;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;

/** One run of {@code motif}, and the files and the summary that it gives. */
record MotifRun(
    MotifInputs inputs,
    MotifProblem problem,
    MotifRanking ranking,
    NetworkOptions networkOptions,
    LabelOptions labelOptions,
    MotifSearch.Findings findings,
    Optional<String> whyEmpty)
    implements FolderContents {
  static final ResultFile TABLE = new ResultFile("results.tsv", "rank\tscore\tmapping\n");
  static final ResultFile MATCHES = new ResultFile("matches.jsonl", "{\"rank\":");

  /** More matches would make the page slow to open. */
  private static final int MOST_SHOWN = 2000;

  /** In fewer matches, it is no surprise that one vertex is in most. */
  private static final int FEWEST_TO_FILL = 20;

  @Override
  public boolean complete() {
    return findings.complete();
  }

  @Override
  public void writeTable(Writer out) throws IOException {
    out.write(TABLE.opening());
    int rank = 0;
    for (MotifMatch match : findings.matches()) {
      rank++;
      out.write(
          rank
              + "\t"
              + Decimals.score(match.score()).toPlainString()
              + '\t'
              + mapping(match)
              + '\n');
    }
  }

  private String mapping(MotifMatch match) {
    StringJoiner text = new StringJoiner(";");
    for (int node = 0; node < inputs.motif().size(); node++) {
      text.add(
          Words.inMapping(inputs.motif().nodes().get(node))
              + "="
              + Words.inMapping(inputs.network().name(match.vertices().get(node))));
    }
    return text.toString();
  }

  @Override
  public Map<ResultFile, Bytes> files() {
    Map<ResultFile, Bytes> files = new LinkedHashMap<>();
    files.put(TABLE, (Content) this::writeTable);
    files.put(MATCHES, JsonLines.of(findings.matches().size(), this::writeMatch));
    return files;
  }

  private void writeMatch(int index, JsonGenerator json) throws IOException {
    MotifMatch match = findings.matches().get(index);
    Network network = inputs.network();
    json.writeNumberField("rank", index + 1);
    json.writeNumberField("score", Decimals.score(match.score()));
    json.writeArrayFieldStart("vertices");
    for (int node = 0; node < inputs.motif().size(); node++) {
      int vertex = match.vertices().get(node);
      json.writeStartObject();
      json.writeStringField("node", inputs.motif().nodes().get(node));
      json.writeStringField("name", network.name(vertex));
      RunFile.writeShortest(json, "weight", inputs.labelling().labels().weight(vertex));
      json.writeNumberField("degree", network.degree(vertex));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (MotifGraph.Edge edge : inputs.motif().edges()) {
      MotifProblem.Arc arc = problem.arcOf(edge, match);
      int type = network.type(arc.index());
      json.writeStartObject();
      json.writeStringField("source", network.name(arc.source()));
      json.writeStringField("target", network.name(network.target(arc.index())));
      RunFile.writeShortest(json, "weight", network.weight(arc.index()));
      json.writeStringField("type", type == Network.UNTYPED ? null : network.types().get(type));
      json.writeBooleanField("directed", !network.isTwoWay(arc.index()));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Query:   "
            + Words.count(inputs.motif().size(), "node")
            + ", "
            + Words.count(inputs.motif().edges().size(), "edge")
            + ".");
    lines.add("Network: " + inputs.networkFile().summary());
    if (!inputs.labelling().files().isEmpty()) {
      lines.add("Labels:  " + inputs.labelling().summary());
    }
    lines.add("Found:   " + whyEmpty.map(why -> "No match. " + why).orElseGet(this::found));
    hub().ifPresent(hub -> lines.add("Hub:     " + hub));
    return lines;
  }

  private String found() {
    List<MotifMatch> matches = findings.matches();
    String count =
        String.format(
            Locale.ROOT, "%,d %s", matches.size(), matches.size() == 1 ? "match" : "matches");
    if (!complete()) {
      return count + ", the best until the search was stopped. Better ones may be missing.";
    }
    if (!findings.tiedAtCutoff()) {
      return count
          + (matches.size() < ranking.top() && !Double.isFinite(ranking.minScore())
              ? "; there are no more."
              : ", proven best.");
    }
    return count
        + ", proven best. "
        + (matches.size() > 1 && matches.get(0).score() == matches.get(matches.size() - 1).score()
            ? "They and more score the same; rank them with weights from --labels, or --hub-penalty."
            : "More tie with the last; raise -k to see them.");
  }

  /** Tells of a vertex that is in most matches, although no test asks for it alone. */
  private Optional<String> hub() {
    int count = findings.matches().size();
    int[] uses = new int[inputs.network().vertexCount()];
    findings.matches().forEach(match -> match.vertices().forEach(vertex -> uses[vertex]++));
    inputs.allowed().stream()
        .filter(one -> one.cardinality() == 1)
        .forEach(one -> uses[one.nextSetBit(0)] = 0);
    int most = 0;
    for (int vertex = 0; vertex < uses.length; vertex++) {
      most = uses[vertex] > uses[most] ? vertex : most;
    }
    return count < FEWEST_TO_FILL || 2 * uses[most] <= count
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "%s, with %s, is in %,d of the matches. --hub-penalty or --exclude makes room for others.",
                inputs.network().name(most),
                Words.groupedCount(inputs.network().degree(most), "neighbor"),
                uses[most]));
  }

  @Override
  public void writeRun(JsonGenerator json) throws IOException {
    json.writeNumberField("matches", findings.matches().size());
    json.writeBooleanField("tiedAtCutoff", findings.tiedAtCutoff());
    json.writeStringField("whyEmpty", whyEmpty.orElse(null));
    writeQuery(json);
    json.writeObjectFieldStart("options");
    json.writeNumberField("top", ranking.top());
    RunFile.writeChoice(json, "distinct", ranking.distinct());
    if (Double.isFinite(ranking.minScore())) {
      json.writeNumberField("minScore", ranking.minScore());
    }
    Scoring scoring = ranking.scoring();
    json.writeNumberField("vertexFactor", scoring.vertexFactor());
    json.writeNumberField("edgeFactor", scoring.edgeFactor());
    json.writeNumberField("hubPenalty", scoring.hubPenalty());
    json.writeNumberField("vertexCost", scoring.vertexCost());
    json.writeStringField("edgeTransform", scoring.logEdges() ? "log" : "none");
    json.writeBooleanField("mean", scoring.mean());
    networkOptions.writeTo(json);
    RunFile.writeFlags(json, "labelFlags", labelOptions.flags());
    json.writeEndObject();
  }

  private void writeQuery(JsonGenerator json) throws IOException {
    List<String> nodes = inputs.motif().nodes();
    json.writeObjectFieldStart("query");
    json.writeArrayFieldStart("nodes");
    for (String node : nodes) {
      json.writeStartObject();
      json.writeStringField("name", node);
      RunFile.writeTexts(
          json,
          "tests",
          inputs.testsOf(node).stream().map(test -> test.test().toString()).toList());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("edges");
    for (MotifGraph.Edge edge : inputs.motif().edges()) {
      json.writeStartObject();
      json.writeStringField("source", nodes.get(edge.from()));
      json.writeStringField("target", nodes.get(edge.to()));
      json.writeStringField("type", edge.type().equals(MotifGraph.ANY_TYPE) ? null : edge.type());
      json.writeBooleanField("directed", edge.directed());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  @Override
  public Page page() {
    return new Page(
        "Matches of " + Words.fileName(inputs.file().source().name()),
        MotifJob.PAGE_SCRIPTS,
        this::writePage);
  }

  private void writePage(JsonGenerator json) throws IOException {
    writeRun(json);
    inputs.files().writeTo(json);
    json.writeBooleanField("complete", complete());
    json.writeStringField("found", whyEmpty.orElseGet(this::found));
    json.writeStringField("hub", hub().orElse(null));
    RunFile.writeTexts(json, "warnings", inputs.warnings());
    SortedSet<Integer> shown = new TreeSet<>();
    json.writeArrayFieldStart("rows");
    for (int index = 0; index < Math.min(MOST_SHOWN, findings.matches().size()); index++) {
      shown.addAll(findings.matches().get(index).vertices());
      json.writeStartObject();
      writeMatch(index, json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("genes");
    for (int vertex : shown) {
      json.writeStartObject();
      json.writeStringField("name", inputs.network().name(vertex));
      RunFile.writeTexts(json, "labels", inputs.labelling().labels().of(vertex));
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
