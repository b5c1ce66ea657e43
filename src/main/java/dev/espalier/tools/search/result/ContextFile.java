package dev.espalier.tools.search.result;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Content;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.store.Source;
import dev.espalier.tools.search.request.SearchKeys;
import dev.espalier.tools.search.result.TreeCatalog.Edge;
import dev.espalier.tools.search.result.TreeContext.Gene;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Keeps a {@link TreeContext} in its folder. An earlier release leaves the file behind when it
 * replaces the trees, so the file holds a digest of its result, and counts beside no other.
 */
public final class ContextFile {
  public static final ResultFile FILE =
      new ResultFile("context.json", "{\"tool\":\"espalier\",\"content\":\"context\",");

  private static final int FORMAT = 1;

  private ContextFile() {}

  public static Content content(TreeContext context, TreeCatalog catalog, SearchRun run) {
    return out -> {
      JsonGenerator json = new JsonFactory().createGenerator(out);
      json.writeStartObject();
      json.writeStringField("tool", "espalier");
      json.writeStringField("content", "context");
      json.writeNumberField("formatVersion", FORMAT);
      json.writeStringField(
          "result", digest(SearchKeys.of(run.request(), run.inputs()).digest(), catalog));
      writeFields(
          context, catalog.vertices().stream().map(TreeCatalog.Vertex::name).toList(), json);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    };
  }

  /** The context of a stored result's trees, or else {@link TreeContext#UNKNOWN}. */
  public static TreeContext read(StoredSearch result, TreeCatalog catalog) {
    if (!FILE.isIn(result.folder())) {
      return TreeContext.UNKNOWN;
    }
    Location file = result.folder().resolve(FILE.name());
    JsonObject json = JsonObject.parse(TextFile.readString(file), file.toString(), 0, name -> true);
    if (json.count("formatVersion") > FORMAT) {
      throw new InputException(
          file
              + " has format "
              + json.count("formatVersion")
              + ", and this Espalier reads up to format "
              + FORMAT
              + ". Use the newer release that wrote it.");
    }
    return json.text("result").equals(digest(result.searchKey().orElse(""), catalog))
        ? readFields(json, catalog)
        : TreeContext.UNKNOWN;
  }

  private static String digest(String searchKey, TreeCatalog catalog) {
    MessageDigest digest = Source.newDigest();
    digest.update(searchKey.getBytes(UTF_8));
    for (TreeCatalog.Tree tree : catalog.trees()) {
      digest.update(('\n' + tree.text()).getBytes(UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static void writeFields(TreeContext context, List<String> names, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("genes");
    for (int gene = 0; gene < names.size(); gene++) {
      json.writeStartObject();
      json.writeStringField("name", names.get(gene));
      context.genes().get(gene).writeFields(json);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("otherEdges");
    for (Edge edge : context.otherEdges()) {
      json.writeStartObject();
      json.writeStringField("source", names.get(edge.source()));
      json.writeStringField("target", names.get(edge.target()));
      json.writeNumberField("weight", edge.weight());
      json.writeStringField("type", edge.type());
      json.writeBooleanField("directed", edge.directed());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("trees");
    for (List<Integer> roots : context.roots()) {
      json.writeStartObject();
      RunFile.writeTexts(json, "roots", roots.stream().map(names::get).toList());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static TreeContext readFields(JsonObject json, TreeCatalog catalog) {
    Map<String, Integer> vertices = new HashMap<>();
    for (TreeCatalog.Vertex vertex : catalog.vertices()) {
      vertices.put(vertex.name(), vertices.size());
    }
    List<Gene> genes = new ArrayList<>();
    for (JsonObject gene : json.objects("genes")) {
      if (vertex(gene, "name", gene.text("name"), vertices) != genes.size()) {
        throw gene.error("name", "is out of the order of trees.jsonl");
      }
      double change = gene.has("logFoldChange") ? gene.number("logFoldChange") : Double.NaN;
      genes.add(new Gene(gene.count("degree"), change, gene.has("fixed") && gene.flag("fixed")));
    }
    if (genes.size() < vertices.size()) {
      throw json.error("genes", "lacks some genes of the trees");
    }
    List<Edge> edges = new ArrayList<>();
    for (JsonObject edge : json.objects("otherEdges")) {
      edges.add(
          new Edge(
              vertex(edge, "source", edge.text("source"), vertices),
              vertex(edge, "target", edge.text("target"), vertices),
              edge.number("weight"),
              edge.optionalText("type").orElse(null),
              edge.flag("directed")));
    }
    List<List<Integer>> roots = new ArrayList<>();
    for (JsonObject tree : json.objects("trees")) {
      roots.add(
          tree.texts("roots").stream().map(name -> vertex(tree, "roots", name, vertices)).toList());
    }
    if (roots.size() > catalog.trees().size()) {
      throw json.error("trees", "has more trees than trees.jsonl");
    }
    return new TreeContext(genes, edges, roots);
  }

  private static int vertex(
      JsonObject owner, String field, String name, Map<String, Integer> vertices) {
    Integer vertex = vertices.get(name);
    if (vertex == null) {
      throw owner.error(field, "names " + name + ", which is in no tree");
    }
    return vertex;
  }
}
