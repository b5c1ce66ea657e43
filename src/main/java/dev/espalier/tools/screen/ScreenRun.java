package dev.espalier.tools.screen;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tool.FolderContents;
import dev.espalier.tool.Page;
import dev.espalier.tools.search.result.RunJson;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A finished screen, with all that its result folder shows.
 *
 * @param grammar a built-in grammar's name, or its file's
 */
record ScreenRun(
    ScreenInputs inputs,
    NetworkOptions reading,
    String grammar,
    ScreenTable table,
    boolean usedSpark)
    implements FolderContents {
  @Override
  public void writeTable(Writer out) throws IOException {
    table.writePairs(out);
  }

  @Override
  public Map<ResultFile, Bytes> files() {
    Map<ResultFile, Bytes> files = new LinkedHashMap<>();
    files.put(ScreenTable.PAIRS, (Content) table::writePairs);
    files.put(ScreenTable.MATRIX, (Content) table::writeMatrix);
    files.put(UnmatchedNames.FILE, UnmatchedNames.content(inputs.misses()));
    return files;
  }

  @Override
  public Page page() {
    return ScreenPage.of(this);
  }

  @Override
  public List<String> summary() {
    List<String> lines = new ArrayList<>(inputs.summary());
    lines.add(
        "Found:   A tree for "
            + table.pairsWithTree()
            + " of "
            + table.cells().size()
            + " pairs, on "
            + (usedSpark ? "Spark. " : "threads. ")
            + (table.errorBound() == 0
                ? "Each result is proven."
                : "Each may fall short of the best with a chance of at most "
                    + table.screen().strategy().epsilon()
                    + "."));
    table.significance().ifPresent(tests -> lines.addAll(tests.summary()));
    return lines;
  }

  @Override
  public void writeRun(JsonGenerator json) throws IOException {
    Strategy strategy = table.screen().strategy();
    json.writeNumberField("seed", strategy.seed());
    RunFile.writeEngine(json, usedSpark);
    json.writeNumberField("epsilon", strategy.epsilon());
    RunFile.writeShortest(json, "errorBound", table.errorBound());
    json.writeNumberField("pairs", table.cells().size());
    json.writeNumberField("trees", table.pairsWithTree());
    if (table.significance().isPresent()) {
      ScreenSignificance tests = table.significance().get();
      json.writeNumberField("permutations", tests.permutations());
      json.writeNumberField("shuffles", tests.shuffles());
      json.writeNumberField("significant", tests.significant());
    }
    json.writeObjectFieldStart("options");
    json.writeStringField("grammar", grammar);
    RunFile.writeTexts(json, "rules", inputs.grammar().rules());
    reading.writeTo(json);
    RunJson.writeQuery(json, table.screen().query());
    json.writeNumberField("taskMemory", strategy.taskMegabytes());
    json.writeEndObject();
  }
}
