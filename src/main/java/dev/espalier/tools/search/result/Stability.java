package dev.espalier.tools.search.result;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.InputException;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Content;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * How often a result's genes and edges come back when its search is repeated on perturbed inputs.
 *
 * @param genes for each vertex of the {@link TreeCatalog}, the repeats whose list holds it
 * @param edges the same for each of its edges
 */
public record Stability(int repeats, List<Integer> genes, List<Integer> edges) {
  public static final ResultFile FILE =
      new ResultFile("stability.json", "{\"tool\":\"espalier\",\"content\":\"stability\",");

  /** The chance that a repeat lacks an edge. */
  public static final double DROPPED = 0.1;

  /** A repeat changes each weight by up to this part of itself, either way. */
  public static final double JITTER = 0.2;

  private static final int FORMAT = 1;

  public Stability {
    genes = List.copyOf(genes);
    edges = List.copyOf(edges);
  }

  /** That of a stored result, if its search measured it and the file is still there. */
  public static Optional<Stability> find(StoredSearch result, TreeCatalog catalog) {
    if (result.repeats().stability() == 0 || !FILE.isIn(result.folder())) {
      return Optional.empty();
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
    if (json.count("repeats") != result.repeats().stability()) {
      throw json.error("repeats", "is not the number in run.json");
    }
    return Optional.of(
        new Stability(
            json.count("repeats"),
            read(json, "genes", geneNames(catalog)),
            read(json, "edges", edgeNames(catalog))));
  }

  public double ofGene(int gene) {
    return (double) genes.get(gene) / repeats;
  }

  public double ofEdge(int edge) {
    return (double) edges.get(edge) / repeats;
  }

  /** The text of {@link #FILE}. */
  public Content content(TreeCatalog catalog) {
    return out -> {
      JsonGenerator json = new JsonFactory().createGenerator(out);
      json.writeStartObject();
      json.writeStringField("tool", "espalier");
      json.writeStringField("content", "stability");
      json.writeNumberField("formatVersion", FORMAT);
      json.writeNumberField("repeats", repeats);
      write(json, "genes", geneNames(catalog), genes);
      write(json, "edges", edgeNames(catalog), edges);
      json.writeEndObject();
      json.writeRaw('\n');
      json.flush();
    };
  }

  private static void write(
      JsonGenerator json, String field, List<List<String>> names, List<Integer> counts)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (int i = 0; i < counts.size(); i++) {
      json.writeStartObject();
      RunFile.writeTexts(json, "names", names.get(i));
      json.writeNumberField("held", counts.get(i));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static List<Integer> read(JsonObject json, String field, List<List<String>> names) {
    List<JsonObject> items = json.objects(field);
    if (!items.stream().map(item -> item.texts("names")).toList().equals(names)) {
      throw json.error(field, "does not list those of trees.jsonl");
    }
    List<Integer> counts = items.stream().map(item -> item.count("held")).toList();
    if (counts.stream().anyMatch(count -> count > json.count("repeats"))) {
      throw json.error(field, "has a count above the number of repeats");
    }
    return counts;
  }

  private static List<List<String>> geneNames(TreeCatalog catalog) {
    return catalog.vertices().stream().map(gene -> List.of(gene.name())).toList();
  }

  private static List<List<String>> edgeNames(TreeCatalog catalog) {
    List<TreeCatalog.Vertex> genes = catalog.vertices();
    return catalog.edges().stream()
        .map(edge -> List.of(genes.get(edge.source()).name(), genes.get(edge.target()).name()))
        .toList();
  }
}
