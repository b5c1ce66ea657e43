package dev.espalier.tools.search.page;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.store.Content;
import dev.espalier.tools.search.page.TableRows.Row;
import dev.espalier.tools.search.result.TreeCatalog;
import dev.espalier.tools.search.result.TreeCatalog.Tree;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Copies changes.tsv and permutations.tsv into a page, and checks that they are of its trees. */
final class TableData {
  private TableData() {}

  /** A row is [rank, p, null_median, null_max, p_familywise]. */
  static void writePermutations(String name, Content table, TreeCatalog catalog, JsonGenerator json)
      throws IOException {
    json.writeArrayFieldStart("permutations");
    TableRows.forEach(
        name,
        table,
        row -> {
          if (checkedRank(row, "rank", "score", catalog) <= TreeData.MAX_ROWS) {
            json.writeStartArray();
            writeNumbers(
                row, List.of("rank", "p", "null_median", "null_max", "p_familywise"), json);
            json.writeEndArray();
          }
        });
    json.writeEndArray();
  }

  /** A row is [change, old_rank, new_rank, old_score, new_score, reason, tree]. */
  static void writeChanges(String name, Content table, TreeCatalog catalog, JsonGenerator json)
      throws IOException {
    Map<String, Integer> counts = new LinkedHashMap<>();
    json.writeArrayFieldStart("changes");
    TableRows.forEach(
        name,
        table,
        row -> {
          if (counts.merge(row.text("change"), 1, Integer::sum) <= TreeData.MAX_ROWS) {
            writeChange(row, catalog, json);
          }
        });
    json.writeEndArray();
    json.writeObjectFieldStart("changeCounts");
    for (Map.Entry<String, Integer> count : counts.entrySet()) {
      json.writeNumberField(count.getKey(), count.getValue());
    }
    json.writeEndObject();
  }

  /** The tree's text is left out where the page has that tree. */
  private static void writeChange(Row row, TreeCatalog catalog, JsonGenerator json)
      throws IOException {
    json.writeStartArray();
    json.writeString(row.text("change"));
    writeNumbers(row, List.of("old_rank", "new_rank", "old_score", "new_score"), json);
    json.writeString(row.text("reason"));
    if (row.text("new_rank").isEmpty()
        || checkedRank(row, "new_rank", "new_score", catalog) > TreeData.MAX_ROWS) {
      json.writeString(row.text("tree"));
    }
    json.writeEndArray();
  }

  private static int checkedRank(Row row, String rankColumn, String scoreColumn, TreeCatalog all) {
    BigDecimal given = row.number(rankColumn);
    BigDecimal score = row.number(scoreColumn);
    int rank = given == null ? 0 : given.intValue();
    List<Tree> trees = all.trees();
    if (rank < 1
        || rank > trees.size()
        || score == null
        || score.compareTo(trees.get(rank - 1).score()) != 0) {
      throw row.damaged("results.tsv has no tree of this rank and score");
    }
    return rank;
  }

  private static void writeNumbers(Row row, List<String> columns, JsonGenerator json)
      throws IOException {
    for (String column : columns) {
      json.writeNumber(row.number(column));
    }
  }
}
