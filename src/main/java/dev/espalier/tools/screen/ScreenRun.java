package dev.espalier.tools.screen;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Content;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.tools.search.result.RunJson;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A finished screen, with all that its result folder shows.
 *
 * @param grammar a built-in grammar's name, or its file's
 */
public record ScreenRun(
    ScreenInputs inputs,
    NetworkOptions reading,
    String grammar,
    ScreenTable table,
    boolean usedSpark,
    Duration readTime,
    Duration searchTime) {
  private static final String COMMAND = "screen";
  private static final int FORMAT_VERSION = 1;

  public static final List<ResultFile> FILES =
      List.of(ScreenTable.PAIRS, ScreenTable.MATRIX, UnmatchedNames.FILE, RunFile.of(COMMAND));

  /** The content of {@link #FILES}. */
  public Map<ResultFile, Content> files() {
    Map<ResultFile, Content> files = new LinkedHashMap<>();
    files.put(ScreenTable.PAIRS, table::writePairs);
    files.put(ScreenTable.MATRIX, table::writeMatrix);
    files.put(UnmatchedNames.FILE, UnmatchedNames.content(inputs.misses()));
    files.put(RunFile.of(COMMAND), RunFile.content(COMMAND, FORMAT_VERSION, this::writeRun));
    return files;
  }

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
    return lines;
  }

  private void writeRun(JsonGenerator json) throws IOException {
    Strategy strategy = table.screen().strategy();
    json.writeNumberField("seed", strategy.seed());
    json.writeStringField("engine", usedSpark ? "spark" : "threads");
    json.writeNumberField("epsilon", strategy.epsilon());
    json.writeFieldName("errorBound");
    json.writeNumber(Decimals.shortest(table.errorBound()));
    json.writeNumberField("pairs", table.cells().size());
    json.writeNumberField("trees", table.pairsWithTree());
    json.writeObjectFieldStart("options");
    json.writeStringField("grammar", grammar);
    reading.writeTo(json);
    RunJson.writeQuery(json, table.screen().query());
    json.writeNumberField("taskMemory", strategy.taskMegabytes());
    json.writeEndObject();
    json.writeArrayFieldStart("inputs");
    inputs.networkFile().writeInputs(json, "network");
    RunFile.writeInput(json, "hits", inputs.hits().source());
    RunFile.writeInput(json, "sets", inputs.sets().source());
    if (inputs.grammarSource().isPresent()) {
      RunFile.writeInput(json, "grammar", inputs.grammarSource().get());
    }
    json.writeEndArray();
    RunFile.writeTexts(json, "warnings", inputs.warnings());
    RunFile.writeSeconds(json, readTime, searchTime);
  }
}
