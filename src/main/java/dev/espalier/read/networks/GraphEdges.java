package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import dev.espalier.network.EdgeSink;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.markup.JsonFile;
import dev.espalier.read.markup.MarkupErrors;
import dev.espalier.read.table.TableLayout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Chooses the attributes of a file that has been read, and hands over its edges. */
final class GraphEdges {
  private static final String UNNAMED = "edges at a node without a name";

  /** Numbers that programs add for their own use. */
  private static final Set<String> BOOKKEEPING =
      Set.of("SUID", "selected", "id", "key", "cy_edge_id");

  private final PartialGraph graph;
  private final VertexNames names;
  private final Optional<String> weight;
  private final Optional<String> type;
  private final Optional<String> directed;
  private final boolean weightChosen;

  GraphEdges(PartialGraph graph, NetworkColumns asked) {
    this.graph = graph;
    if (graph.ids.isEmpty()) {
      throw new InputException(
          graph.file + " has no nodes or edges. Check that it is the right file.");
    }
    if (!asked.target().isEmpty() && !asked.target().equals(asked.vertex())) {
      throw new InputException(
          graph.file
              + " names both ends by one attribute of its nodes. Leave out --target-column.");
    }
    boolean byId =
        asked.vertex().equals(VertexNames.ID) && graph.ofNodes.find(VertexNames.ID).isEmpty();
    Optional<String> name =
        byId ? Optional.empty() : choose("node", graph.ofNodes, asked.vertex(), graph.usualNames);
    names = new VertexNames(graph, name, !asked.vertex().isEmpty());
    weight = choose("edge", graph.ofEdges, asked.weight(), PartialGraph.USUAL_WEIGHTS);
    type = choose("edge", graph.ofEdges, asked.type(), PartialGraph.USUAL_TYPES);
    weightChosen = !asked.weight().isEmpty();
    directed = graph.ofEdges.find(PartialGraph.DIRECTED);
  }

  EdgeFile read(NetworkCandidate input, EdgeSink sink) {
    IntFunction<String> weights = values(weight);
    IntFunction<String> types = values(type);
    IntFunction<String> directions = values(directed);
    BitSet isolated = (BitSet) graph.listed.clone();
    graph.listed.stream().mapToObj(names::of).filter(name -> !name.isEmpty()).forEach(sink::vertex);
    int edges = 0;
    for (int edge = 0; edge < graph.sources.size(); edge++) {
      if (!graph.isJoined(edge)) {
        graph.drop("attributes of edges that are not in the file");
        continue;
      }
      edges++;
      String source = end(edge, graph.sources.getInt(edge), isolated);
      String target = end(edge, graph.targets.getInt(edge), isolated);
      if (source.isEmpty() || target.isEmpty()) {
        graph.drop(UNNAMED);
      } else {
        sink.add(
            source,
            target,
            number(edge, weights.apply(edge)),
            single(graph, type.orElse(""), types.apply(edge)),
            direction(edge, directions.apply(edge)));
      }
    }
    if (!isolated.isEmpty()) {
      graph.dropped.put("nodes without edges", isolated.cardinality());
    }
    warnOfUnnamed(edges);
    if (!weightChosen) {
      warnOfUnusedNumbers();
    }
    List<String> ignored = new ArrayList<>(graph.ofEdges.names());
    Stream.of(weight, type, directed).flatMap(Optional::stream).forEach(ignored::remove);
    graph.warnings.addAll(EdgeHeadings.costWarning(graph.file, weight.orElse(""), input.options));
    graph.warnings.addAll(EdgeHeadings.unusedWarnings(graph.file, ignored));
    List<String> used = new ArrayList<>(List.of("vertex = " + names.attribute()));
    weight.ifPresent(name -> used.add("weight = " + name));
    type.ifPresent(name -> used.add("type = " + name));
    TableLayout layout =
        new TableLayout(input.format().toString(), "", false, used, ignored, edges);
    return new EdgeFile(
        input.file.source(), layout, new Dropped(graph.dropped), List.of(), graph.warnings);
  }

  static List<String> excerpts(List<String> texts) {
    return texts.stream().map(Words::excerpt).toList();
  }

  /** A value as the name of a vertex or a type. */
  static String single(PartialGraph graph, String attribute, String value) {
    if (value.equals(JsonFile.LIST) || value.equals(JsonFile.OBJECT)) {
      throw new InputException(
          graph.file
              + ": the attribute "
              + Words.excerpt(attribute)
              + " holds several values where one name is needed. Choose another attribute.");
    }
    return value.isEmpty() ? value : GraphAttributes.asName(value);
  }

  private Optional<String> choose(
      String owner, GraphAttributes attributes, String asked, List<String> usual) {
    if (asked.isEmpty()) {
      return usual.stream().map(attributes::find).flatMap(Optional::stream).findFirst();
    }
    if (asked.equals(NetworkColumns.NONE)) {
      return Optional.empty();
    }
    Optional<String> found = attributes.find(asked);
    if (found.isEmpty()) {
      List<String> known = attributes.names();
      throw new InputException(
          graph.file
              + ": no "
              + owner
              + " has the attribute "
              + Words.excerpt(asked)
              + (known.isEmpty()
                  ? ", nor any other."
                  : ". There are " + Words.choices(excerpts(known)) + ".")
              + Spelling.suggestion(asked, known));
    }
    return found;
  }

  private IntFunction<String> values(Optional<String> attribute) {
    return attribute.isPresent() ? graph.ofEdges.values(attribute.get()) : edge -> "";
  }

  private String end(int edge, int node, BitSet isolated) {
    if (!graph.listed.get(node)) {
      throw error(
          edge,
          "an edge ends at the node "
              + Words.excerpt(graph.ids.get(node))
              + ", which is not in the file."
              + MarkupErrors.EXPORT_AGAIN);
    }
    isolated.clear(node);
    return names.of(node);
  }

  private double number(int edge, String text) {
    if (GraphAttributes.isMissingNumber(text)) {
      return Double.NaN;
    }
    double value = GraphAttributes.isNumber(text) ? Double.parseDouble(text) : Double.NaN;
    if (!Double.isFinite(value)) {
      throw error(
          edge,
          "the edge's "
              + weight.orElseThrow()
              + " is "
              + Words.excerpt(text)
              + ", not a finite number. Correct it, or take the weights from another attribute.");
    }
    return value + 0.0; // The sum turns -0 into 0.
  }

  private Direction direction(int edge, String attribute) {
    Direction stated = graph.directions.get(edge);
    if (stated != Direction.UNSTATED) {
      return stated;
    }
    if (attribute.equalsIgnoreCase("true")) {
      return Direction.DIRECTED;
    }
    return attribute.equalsIgnoreCase("false") ? Direction.UNDIRECTED : Direction.UNSTATED;
  }

  private void warnOfUnnamed(int edges) {
    int unnamed = graph.dropped.getOrDefault(UNNAMED, 0);
    if (unnamed > 0) {
      graph.warn(
          String.format(
              "%s of %s edges were dropped, as a node of theirs has no %s. To keep them, give"
                  + " --source-column id.",
              unnamed, edges, names.attribute()));
    }
  }

  private void warnOfUnusedNumbers() {
    List<String> numeric = new ArrayList<>(graph.ofEdges.numericNames());
    numeric.removeAll(BOOKKEEPING);
    type.ifPresent(numeric::remove);
    if (weight.isEmpty() && !numeric.isEmpty()) {
      graph.warn(
          "every edge weighs 1, as none has the attribute 'weight'. These hold numbers, and can be"
              + " given to --weight-column: "
              + Words.choices(excerpts(numeric))
              + ".");
    }
  }

  private InputException error(int edge, String problem) {
    return MarkupErrors.at(graph.file, graph.lines.getInt(edge), problem);
  }
}
