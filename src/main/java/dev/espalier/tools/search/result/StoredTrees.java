package dev.espalier.tools.search.result;

import dev.espalier.base.Decimals;
import dev.espalier.read.table.TextFile;
import dev.espalier.solver.NamedTree;
import dev.espalier.store.JsonObject;
import dev.espalier.store.Location;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads trees.jsonl line by line, and checks it against results.tsv and run.json's count. */
final class StoredTrees {
  private static final Set<String> FIELDS =
      Set.of("rank", "score", "tree", "vertices", "name", "edges", "source", "target");

  // A million trees have few names and few shapes between them, so each is kept once.
  private final Map<String, String> names = new HashMap<>();
  private final Map<List<Integer>, List<Integer>> shapes = new HashMap<>();

  private final Predicate<String> wanted;
  private final BiConsumer<ListedTree, JsonObject> onTree;

  private StoredTrees(Predicate<String> wanted, BiConsumer<ListedTree, JsonObject> onTree) {
    this.wanted = wanted;
    this.onTree = onTree;
  }

  static List<ListedTree> read(Location folder, int count) {
    return new StoredTrees(FIELDS::contains, (row, json) -> {}).readChecked(folder, count);
  }

  static TreeCatalog readCatalog(Location folder, int count, boolean directed) {
    CatalogBuilder catalog = new CatalogBuilder();
    new StoredTrees(field -> true, (row, json) -> catalog.add(row, json, directed))
        .readChecked(folder, count);
    return catalog.build();
  }

  private List<ListedTree> readChecked(Location folder, int count) {
    List<ListedTree> trees;
    try (TextFile file = TextFile.open(folder.resolve(SearchFiles.TREES.name()))) {
      trees = readAll(file, count);
    }
    try (TextFile file = TextFile.open(folder.resolve(SearchFiles.TABLE.name()))) {
      checkTable(file, trees);
    }
    return Collections.unmodifiableList(trees);
  }

  private List<ListedTree> readAll(TextFile file, int count) {
    List<ListedTree> trees = new ArrayList<>();
    for (String line = nextRow(file); line != null; line = nextRow(file)) {
      JsonObject json = JsonObject.parse(line, file.name(), file.lineNumber() - 1, wanted);
      int rank = trees.size() + 1;
      if (rank > count) {
        throw JsonObject.damaged(
            file.name(), file.lineNumber(), "there are more trees than run.json's " + count);
      }
      if (json.count("rank") != rank) {
        throw json.error("rank", "is " + json.count("rank") + " where " + rank + " is due");
      }
      ListedTree tree = new ListedTree(rank, score(json), json.text("tree"), shape(json));
      trees.add(tree);
      onTree.accept(tree, json);
    }
    if (trees.size() < count) {
      throw JsonObject.damaged(
          file.name(),
          file.lineNumber() + 1,
          "the file ends after " + trees.size() + " of run.json's " + count + " trees");
    }
    return trees;
  }

  /** A tool such as jq drops the trailing zeros. */
  private static BigDecimal score(JsonObject tree) {
    BigDecimal score = tree.decimal("score");
    return score.setScale(Decimals.score(0).scale(), RoundingMode.HALF_UP);
  }

  private NamedTree shape(JsonObject tree) {
    List<String> vertices = new ArrayList<>();
    Map<String, Integer> indices = new HashMap<>();
    for (JsonObject vertex : tree.objects("vertices")) {
      String name = names.computeIfAbsent(vertex.text("name"), first -> first);
      if (indices.put(name, vertices.size()) != null) {
        throw tree.error("vertices", "has " + name + " twice");
      }
      vertices.add(name);
    }
    List<Integer> parents = new ArrayList<>(List.of(-1));
    for (JsonObject edge : tree.objects("edges")) {
      int parent = indices.getOrDefault(edge.text("source"), -1);
      int child = indices.getOrDefault(edge.text("target"), -1);
      if (child != parents.size() || parent < 0 || parent >= child) {
        throw tree.error("edges", "does not join the vertices into a tree");
      }
      parents.add(parent);
    }
    if (parents.size() != vertices.size()) {
      throw tree.error("edges", "does not join the vertices into a tree");
    }
    return new NamedTree(vertices, shapes.computeIfAbsent(parents, List::copyOf));
  }

  private static void checkTable(TextFile file, List<ListedTree> trees) {
    expect(file, ResultTable.HEADER, "the header");
    for (ListedTree tree : trees) {
      int size = tree.shape().vertices().size();
      expect(
          file,
          tree.rank() + "\t" + tree.score().toPlainString() + '\t' + size + '\t' + tree.text(),
          "tree " + tree.rank() + " of trees.jsonl");
    }
    if (nextRow(file) != null) {
      throw JsonObject.damaged(
          file.name(), file.lineNumber(), "there are more trees than run.json's " + trees.size());
    }
  }

  /** Further columns may follow, such as the p-value. */
  private static void expect(TextFile file, String expected, String what) {
    String row = nextRow(file);
    if (row == null) {
      throw JsonObject.damaged(file.name(), file.lineNumber() + 1, "the file ends before " + what);
    }
    if (!row.equals(expected) && !row.startsWith(expected + '\t')) {
      throw JsonObject.damaged(file.name(), file.lineNumber(), "the row is not " + what);
    }
  }

  private static @Nullable String nextRow(TextFile file) {
    String line = file.readLine();
    while (line != null && line.isBlank()) {
      line = file.readLine();
    }
    return line;
  }
}
