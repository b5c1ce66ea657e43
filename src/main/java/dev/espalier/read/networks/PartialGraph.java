package dev.espalier.read.networks;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.EdgeSink.Direction;
import dev.espalier.read.markup.MarkupErrors;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A file's nodes and edges while it is being read. In all such formats an edge may come before its
 * nodes and a value before its declaration, so no edge has its names until the file ends.
 */
final class PartialGraph {
  static final List<String> USUAL_NAMES =
      List.of("name", "shared name", "shared_name", "represents");
  static final List<String> NAMES_OR_LABELS = List.of("name", "shared name", "label");
  static final List<String> USUAL_WEIGHTS = List.of("weight");
  static final List<String> USUAL_TYPES = List.of("interaction", "type");

  /** The edge attribute that gives a direction where the format has no way to. */
  static final String DIRECTED = "directed";

  private static final int BYTES_PER_NODE = 40;
  private static final int BYTES_PER_EDGE = 24;

  final String file;
  final List<String> usualNames;
  final MemoryBudget budget;
  final GraphAttributes ofNodes;
  final GraphAttributes ofEdges;
  final Map<String, Integer> dropped = new TreeMap<>();
  final List<String> warnings = new ArrayList<>();

  /** The ids of nodes, which are numbered as they are first mentioned. */
  final List<String> ids = new ArrayList<>();

  /** The nodes that the file lists, rather than only mentions. */
  final BitSet listed = new BitSet();

  final IntArrayList sources = new IntArrayList();
  final IntArrayList targets = new IntArrayList();
  final IntArrayList lines = new IntArrayList();
  final List<Direction> directions = new ArrayList<>();

  private final Object2IntOpenHashMap<String> numbers = new Object2IntOpenHashMap<>();

  PartialGraph(String file, NetworkColumns asked, List<String> usualNames) {
    this.file = file;
    this.usualNames = usualNames;
    budget = new MemoryBudget(file);
    ofNodes = new GraphAttributes(budget, candidates(asked.vertex(), usualNames));
    List<String> wanted = new ArrayList<>(candidates(asked.weight(), USUAL_WEIGHTS));
    wanted.addAll(candidates(asked.type(), USUAL_TYPES));
    wanted.add(DIRECTED);
    ofEdges = new GraphAttributes(budget, wanted);
  }

  private static List<String> candidates(String asked, List<String> usual) {
    return asked.isEmpty() ? usual : List.of(asked);
  }

  /** Lists a node, and returns its number. */
  int addNode(String id) {
    int node = node(id);
    if (listed.get(node)) {
      throw error("a second node has the id " + Words.excerpt(id) + ".");
    }
    listed.set(node);
    return node;
  }

  /** The number of a node, which may be listed later. */
  int node(String id) {
    int node = numbers.getOrDefault(id, -1);
    if (node < 0) {
      budget.spend(BYTES_PER_NODE);
      node = ids.size();
      ids.add(budget.keep(id));
      numbers.put(ids.get(node), node);
    }
    return node;
  }

  /** Numbers an edge, whose ends {@link #join} gives later. */
  int newEdge() {
    budget.spend(BYTES_PER_EDGE);
    sources.add(-1);
    targets.add(-1);
    lines.add(budget.line());
    directions.add(Direction.UNSTATED);
    return sources.size() - 1;
  }

  void join(int edge, String source, String target) {
    if (source.isEmpty() || target.isEmpty()) {
      throw error("an edge lacks its source or target.");
    }
    sources.set(edge, node(source));
    targets.set(edge, node(target));
  }

  boolean isJoined(int edge) {
    return sources.getInt(edge) >= 0;
  }

  void drop(String what) {
    dropped.merge(what, 1, Integer::sum);
  }

  void warn(String warning) {
    warnings.add(file + ": " + warning);
  }

  private InputException error(String problem) {
    return MarkupErrors.at(file, budget.line(), problem + MarkupErrors.EXPORT_AGAIN);
  }
}
