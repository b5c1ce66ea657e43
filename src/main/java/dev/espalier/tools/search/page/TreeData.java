package dev.espalier.tools.search.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.stats.Frequency;
import dev.espalier.store.RunFile;
import dev.espalier.tools.search.result.Findings;
import dev.espalier.tools.search.result.Recurrence;
import dev.espalier.tools.search.result.Recurrence.TreeModule;
import dev.espalier.tools.search.result.TreeCatalog;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import dev.espalier.tools.search.result.TreeCatalog.Step;
import dev.espalier.tools.search.result.TreeCatalog.Tree;
import dev.espalier.tools.search.result.TreeCatalog.Vertex;
import dev.espalier.tools.search.result.TreeContext;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the trees and what recurs in them into a page, as search/result.js reads them. */
final class TreeData {
  /** Of a longer list, a page holds the first so many. Its counts still cover all. */
  static final int MAX_ROWS = 200_000;

  private final Recurrence recurrence;
  private final TreeCatalog catalog;
  private final TreeContext context;
  private final JsonGenerator json;

  private TreeData(Recurrence recurrence, TreeContext context, JsonGenerator json) {
    this.context = context;
    this.recurrence = recurrence;
    catalog = recurrence.catalog();
    this.json = json;
  }

  static void write(
      Recurrence recurrence, TreeContext context, boolean differing, JsonGenerator json)
      throws IOException {
    TreeData data = new TreeData(recurrence, context, json);
    data.writeGenes();
    data.writeEdges();
    data.writeSteps();
    data.writeModules();
    data.writeTrees();
    data.writeFindings(differing);
    if (context.isKnown()) {
      data.writeOtherEdges();
      data.writeRoots();
    }
  }

  private void writeGenes() throws IOException {
    json.writeArrayFieldStart("genes");
    for (Frequency frequency : recurrence.genes()) {
      Vertex vertex = catalog.vertices().get(frequency.item());
      start(frequency);
      json.writeStringField("name", vertex.name());
      json.writeStringField("inTree", vertex.nameInTree());
      RunFile.writeTexts(json, "labels", vertex.labels());
      json.writeNumberField("weight", vertex.weight());
      if (context.isKnown()) {
        context.genes().get(frequency.item()).writeFields(json);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeEdges() throws IOException {
    json.writeArrayFieldStart("edges");
    for (Frequency frequency : recurrence.edges()) {
      Edge edge = catalog.edges().get(frequency.item());
      start(frequency);
      end(edge);
    }
    json.writeEndArray();
  }

  private void writeOtherEdges() throws IOException {
    json.writeArrayFieldStart("otherEdges");
    for (Edge edge : context.otherEdges()) {
      json.writeStartObject();
      end(edge);
    }
    json.writeEndArray();
  }

  private void end(Edge edge) throws IOException {
    json.writeNumberField("source", edge.source());
    json.writeNumberField("target", edge.target());
    json.writeNumberField("weight", edge.weight());
    json.writeStringField("type", edge.type());
    json.writeBooleanField("directed", edge.directed());
    json.writeEndObject();
  }

  /** For each tree, the genes that tie as its root, or true if all do. */
  private void writeRoots() throws IOException {
    json.writeArrayFieldStart("roots");
    for (int tree = 0; tree < context.roots().size(); tree++) {
      List<Integer> roots = context.roots().get(tree);
      if (roots.size() == catalog.trees().get(tree).steps().size()) {
        json.writeBoolean(true);
      } else {
        writeNumbers(roots);
      }
    }
    json.writeEndArray();
  }

  private void writeFindings(boolean differing) throws IOException {
    json.writeArrayFieldStart("findings");
    for (List<Integer> trees : Findings.of(catalog, context, differing, MAX_ROWS)) {
      writeNumbers(trees);
    }
    json.writeEndArray();
  }

  private void start(Frequency frequency) throws IOException {
    json.writeStartObject();
    json.writeNumberField("id", frequency.item());
    json.writeNumberField("trees", frequency.trees());
    json.writeNumberField("bestRank", frequency.firstTree() + 1);
  }

  private void writeSteps() throws IOException {
    Map<String, Integer> rules = new LinkedHashMap<>();
    json.writeArrayFieldStart("steps");
    for (Step step : catalog.steps()) {
      int rule = rules.computeIfAbsent(step.rule(), text -> rules.size());
      json.writeArray(new int[] {step.vertex(), step.parent(), step.edge(), rule}, 0, 4);
    }
    json.writeEndArray();
    RunFile.writeTexts(json, "rules", rules.keySet());
  }

  private void writeModules() throws IOException {
    json.writeArrayFieldStart("modules");
    for (TreeModule module : recurrence.modules()) {
      List<Integer> held = module.trees().stream().filter(tree -> tree < MAX_ROWS).toList();
      if (!held.isEmpty()) {
        json.writeStartObject();
        json.writeNumberField("count", module.trees().size());
        writeNumbers("trees", held);
        writeNumbers("core", module.core());
        json.writeNumberField("genes", module.core().size() + module.others().size());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  private void writeNumbers(String name, List<Integer> numbers) throws IOException {
    json.writeFieldName(name);
    writeNumbers(numbers);
  }

  private void writeNumbers(List<Integer> numbers) throws IOException {
    json.writeStartArray();
    for (int number : numbers) {
      json.writeNumber(number);
    }
    json.writeEndArray();
  }

  /** A tree is its score, the three parts, and its steps. */
  private void writeTrees() throws IOException {
    json.writeArrayFieldStart("trees");
    for (Tree tree : catalog.trees().subList(0, Math.min(MAX_ROWS, catalog.trees().size()))) {
      json.writeStartArray();
      json.writeNumber(tree.score().stripTrailingZeros());
      writePart(tree.vertexPart());
      writePart(tree.edgePart());
      writePart(tree.rulePart());
      for (int step : tree.steps()) {
        json.writeNumber(step);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void writePart(double part) throws IOException {
    json.writeNumber(Decimals.score(part).stripTrailingZeros());
  }
}
