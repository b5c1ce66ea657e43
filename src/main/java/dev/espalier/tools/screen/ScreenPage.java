package dev.espalier.tools.screen;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.network.GeneSets;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.stats.Dendrogram;
import dev.espalier.store.RunFile;
import dev.espalier.tool.Page;
import dev.espalier.tools.search.result.ShownTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The page of a screen: a clustered heat map whose cells open their best tree. */
public final class ScreenPage {
  public static final List<String> SCRIPTS = List.of("search/folded.js", "screen/page.js");

  /** Past these, a browser is slow, and the page keeps the lists and sets that do best. */
  private static final int MOST_COLUMNS = 100;

  private static final int MOST_ROWS = 2000;
  private static final int MOST_CELLS = 30_000;

  private final ScreenRun run;
  private final ScreenTable table;
  private final List<Integer> columns;
  private final List<Integer> rows;

  private ScreenPage(ScreenRun run) {
    this.run = run;
    table = run.table();
    int lists = table.screen().hits().size();
    int sets = table.screen().sets().size();
    columns =
        highest(
            lists,
            MOST_COLUMNS,
            h -> IntStream.range(0, sets).mapToDouble(s -> table.strength(h, s)));
    int mostRows = Math.min(MOST_ROWS, MOST_CELLS / Math.max(1, columns.size()));
    rows =
        highest(
            sets, mostRows, s -> IntStream.range(0, lists).mapToDouble(h -> table.strength(h, s)));
  }

  static Page of(ScreenRun run) {
    return new Page("Screen", SCRIPTS, new ScreenPage(run)::write);
  }

  /** The indices with the highest scores, in their own order. One without a tree is left out. */
  private static List<Integer> highest(int count, int most, IntFunction<DoubleStream> scores) {
    double[] best =
        IntStream.range(0, count).mapToDouble(i -> scores.apply(i).max().orElseThrow()).toArray();
    return IntStream.range(0, count)
        .filter(i -> Double.isFinite(best[i]))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -best[i]))
        .limit(most)
        .sorted()
        .toList();
  }

  private void write(JsonGenerator json) throws IOException {
    json.writeNumberField("maxSize", table.screen().query().maxSize());
    json.writeNumberField("errorBound", table.errorBound());
    RunFile.writeTexts(json, "summary", run.summary());
    List<String> warnings = new ArrayList<>(run.inputs().warnings());
    if (table.significance().isPresent()) {
      json.writeNumberField("permutations", table.significance().get().permutations());
      warnings.addAll(table.significance().get().warnings());
    }
    RunFile.writeTexts(json, "warnings", warnings);
    RunFile.writeTexts(json, "rules", run.inputs().grammar().rules());
    writeAxis(
        json,
        "hits",
        table.screen().hits(),
        columns,
        h -> rows.stream().mapToDouble(s -> table.strength(h, s)));
    writeAxis(
        json,
        "sets",
        table.screen().sets(),
        rows,
        s -> columns.stream().mapToDouble(h -> table.strength(h, s)));
    json.writeArrayFieldStart("cells");
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        writeCell(json, row, column);
      }
    }
    json.writeEndArray();
  }

  private static void writeAxis(
      JsonGenerator json,
      String name,
      GeneSets all,
      List<Integer> shown,
      IntFunction<DoubleStream> profile)
      throws IOException {
    Dendrogram clusters =
        Dendrogram.of(shown.stream().map(i -> profile.apply(i).toArray()).toList());
    json.writeObjectFieldStart(name);
    json.writeNumberField("total", all.size());
    RunFile.writeTexts(json, "names", shown.stream().map(i -> all.get(i).name()).toList());
    json.writeFieldName("order");
    json.writeArray(clusters.order().stream().mapToInt(i -> i).toArray(), 0, shown.size());
    json.writeArrayFieldStart("merges");
    for (Dendrogram.Merge merge : clusters.merges()) {
      json.writeArray(new double[] {merge.left(), merge.right(), merge.distance()}, 0, 3);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeTest(JsonGenerator json, ScreenSignificance tests, int index)
      throws IOException {
    PairTests.Tested pair = tests.pair(index);
    json.writeNumberField("p", (float) pair.p());
    json.writeNumberField("fdr", (float) tests.fdr(index));
    json.writeBooleanField("significant", tests.isSignificant(index));
    json.writeNumberField("overlap", pair.overlap());
    json.writeNumberField("expectedOverlap", (float) pair.expectedOverlap());
  }

  private void writeCell(JsonGenerator json, int row, int column) throws IOException {
    Optional<ShownTree> tree = table.tree(columns.get(column), rows.get(row));
    if (tree.isEmpty()) {
      return;
    }
    Network network = table.screen().network();
    List<Match.Node> nodes = tree.get().match().nodes();
    json.writeStartObject();
    json.writeNumberField("set", row);
    json.writeNumberField("hits", column);
    json.writeNumberField("score", tree.get().score());
    if (table.significance().isPresent()) {
      writeTest(
          json,
          table.significance().get(),
          table.screen().index(columns.get(column), rows.get(row)));
    }
    json.writeStringField("text", tree.get().text());
    RunFile.writeTexts(
        json, "genes", nodes.stream().map(node -> network.name(node.vertex())).toList());
    RunFile.writeTexts(json, "labels", table.cell(columns.get(column), rows.get(row)).labels());
    json.writeFieldName("parents");
    json.writeArray(nodes.stream().mapToInt(Match.Node::parent).toArray(), 0, nodes.size());
    json.writeEndObject();
  }
}
