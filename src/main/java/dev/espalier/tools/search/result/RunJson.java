package dev.espalier.tools.search.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.Decimals;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Location;
import dev.espalier.store.RunFile;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchKeys;
import dev.espalier.tools.search.request.SearchRequest;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.OptionalInt;

/** Writes run.json: what was asked for, on which inputs, and how sure the answer is. */
public final class RunJson {
  private static final int FORMAT_VERSION = 1;

  private final JsonGenerator json;

  private RunJson(JsonGenerator json) {
    this.json = json;
  }

  static void write(SearchRun run, Writer out) throws IOException {
    RunFile.content(RunFile.SEARCH, FORMAT_VERSION, json -> new RunJson(json).writeRun(run))
        .writeTo(out);
  }

  /** Writes a query's sizes and scoring into the open object {@code options}. */
  public static void writeQuery(JsonGenerator json, Query query) throws IOException {
    Scoring scoring = query.scoring();
    json.writeNumberField("minSize", query.minSize());
    json.writeNumberField("maxSize", query.maxSize());
    json.writeNumberField("top", query.top());
    json.writeNumberField("vertexFactor", scoring.vertexFactor());
    json.writeNumberField("edgeFactor", scoring.edgeFactor());
    json.writeNumberField("ruleFactor", scoring.ruleFactor());
    json.writeBooleanField("mean", scoring.mean());
    json.writeStringField("edgeTransform", scoring.logEdges() ? "log" : "none");
    if (Double.isFinite(query.minScore())) {
      json.writeNumberField("minScore", query.minScore());
    } else {
      json.writeNullField("minScore");
    }
  }

  private void writeRun(SearchRun run) throws IOException {
    Strategy strategy = run.request().strategy();
    Outcome outcome = run.outcome();
    json.writeBooleanField("complete", outcome.complete());
    json.writeBooleanField("reused", run.reused());
    json.writeStringField("searchKey", SearchKeys.of(run.request(), run.inputs()).digest());
    json.writeNumberField("seed", strategy.seed());
    json.writeStringField("engine", outcome.usedSpark() ? "spark" : "threads");
    writeChoice("plan", strategy.plan());
    writeChoice("finishedBy", outcome.plan());
    json.writeNumberField("epsilon", strategy.epsilon());
    json.writeFieldName("errorBound");
    json.writeNumber(Decimals.shortest(outcome.errorBound()));
    json.writeNumberField("colors", outcome.colors());
    json.writeNumberField("iterations", outcome.iterations());
    json.writeNumberField("resumedIterations", outcome.resumedIterations());
    json.writeNumberField("paperIterations", outcome.paperIterations());
    json.writeNumberField("kernelVertices", outcome.kernelVertices());
    json.writeNumberField("steps", outcome.steps());
    json.writeNumberField("trees", run.trees().size());
    json.writeBooleanField("tiedAtCutoff", outcome.tiedAtCutoff());
    json.writeStringField("whyEmpty", outcome.whyEmpty().orElse(null));
    writeOptions(run.request());
    writeInputs(run.inputs());
    RunFile.writeTexts(json, "warnings", run.warnings());
    RunFile.writeSeconds(json, run.readTime(), run.searchTime());
  }

  private void writeOptions(SearchRequest request) throws IOException {
    Query query = request.query();
    json.writeObjectFieldStart("options");
    json.writeStringField("network", request.networks().get(0));
    if (request.networks().size() > 1) {
      RunFile.writeTexts(json, "networks", request.networks());
    }
    RunFile.writeTexts(json, "labels", request.labels());
    RunFile.writeFlags(json, StoredReading.LABEL_FLAGS, request.labelOptions().flags());
    json.writeStringField("grammar", request.grammar());
    request.reading().writeTo(json);
    writeQuery(json, query);
    writeChoice("distinct", query.distinct());
    if (request.thinning().thins()) {
      json.writeNumberField("maxOverlap", request.thinning().maxOverlap());
      json.writeNumberField("pool", request.searched().top());
    }
    if (request.permutations() > 0) {
      json.writeNumberField("permutations", request.permutations());
    }
    writeOptional("colors", request.strategy().colors());
    json.writeNumberField("taskMemory", request.strategy().taskMegabytes());
    json.writeStringField("master", request.placement().master().orElse(null));
    writeOptional("partitions", request.placement().partitions());
    json.writeFieldName("checkpointSeconds");
    json.writeNumber(Decimals.shortest(request.checkpointInterval().toNanos() / 1e9));
    json.writeStringField("previous", request.previous().map(Location::toString).orElse(null));
    json.writeBooleanField("parquet", request.parquet());
    json.writeEndObject();
  }

  private void writeInputs(SearchInputs inputs) throws IOException {
    json.writeArrayFieldStart("inputs");
    inputs.networkFile().writeInputs(json, "network");
    for (LabelFile labels : inputs.labelling().files()) {
      RunFile.writeInput(json, "labels", labels.source());
    }
    if (inputs.grammarSource().isPresent()) {
      RunFile.writeInput(json, "grammar", inputs.grammarSource().get());
    }
    json.writeEndArray();
  }

  private void writeChoice(String name, Enum<?> choice) throws IOException {
    json.writeStringField(name, choice.name().toLowerCase(Locale.ROOT));
  }

  private void writeOptional(String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(name, value.getAsInt());
    } else {
      json.writeNullField(name);
    }
  }
}
