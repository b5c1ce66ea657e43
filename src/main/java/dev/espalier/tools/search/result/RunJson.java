package dev.espalier.tools.search.result;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.espalier.base.ScoreGap;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.solver.Constraints;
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
import java.util.List;
import java.util.OptionalInt;

/** Writes a search's own fields of run.json: what was asked for, and how sure the answer is. */
public final class RunJson {
  /** Only in a run whose search ended, and which was stopped after that. */
  static final String STOPPED_IN = "stoppedIn";

  /** Among the options, if the grammar is no file. */
  static final String RULES = "rules";

  /** The option, and the value of {@link #STOPPED_IN} for a run that was stopped in its repeats. */
  public static final String STABILITY = "stability";

  private final JsonGenerator json;

  private RunJson(JsonGenerator json) {
    this.json = json;
  }

  public static void write(SearchRun run, JsonGenerator json) throws IOException {
    new RunJson(json).writeRun(run);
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
    json.writeNumberField("hubPenalty", scoring.hubPenalty());
    json.writeNumberField("vertexCost", scoring.vertexCost());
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
    if (run.stoppedIn().isPresent()) {
      json.writeStringField(STOPPED_IN, run.stoppedIn().get());
    }
    json.writeBooleanField("reused", run.reused());
    json.writeStringField("searchKey", SearchKeys.of(run.request(), run.inputs()).digest());
    json.writeNumberField("seed", strategy.seed());
    RunFile.writeEngine(json, outcome.usedSpark());
    RunFile.writeChoice(json, "plan", strategy.plan());
    RunFile.writeChoice(json, "finishedBy", outcome.plan());
    json.writeNumberField("epsilon", strategy.epsilon());
    RunFile.writeShortest(json, "errorBound", outcome.errorBound());
    json.writeNumberField("upperBound", run.gap().map(ScoreGap::shownBound).orElse(null));
    json.writeNumberField("colors", outcome.colors());
    json.writeNumberField("iterations", outcome.iterations());
    json.writeNumberField("resumedIterations", outcome.resumedIterations());
    json.writeNumberField("paperIterations", outcome.paperIterations());
    json.writeNumberField("kernelVertices", outcome.kernelVertices());
    json.writeNumberField("steps", outcome.steps());
    json.writeNumberField("trees", run.trees().size());
    json.writeBooleanField("tiedAtCutoff", outcome.tiedAtCutoff());
    json.writeStringField("whyEmpty", outcome.whyEmpty().orElse(null));
    writeRead(run.inputs());
    writeOptions(run.request(), run.inputs().grammar(), run.request().constraints(run.inputs()));
  }

  /** What a paper must say of the inputs, and the options alone do not tell. */
  private void writeRead(SearchInputs inputs) throws IOException {
    Network network = inputs.network();
    json.writeNumberField("networkVertices", network.vertexCount());
    json.writeNumberField("networkEdges", network.directedPairs() + network.undirectedPairs());
    List<String> selections =
        inputs.labelling().files().stream().map(LabelFile::selection).toList();
    if (!selections.stream().allMatch(String::isEmpty)) {
      RunFile.writeTexts(json, "labelSelections", selections);
    }
  }

  private void writeOptions(SearchRequest request, Grammar grammar, Constraints constraints)
      throws IOException {
    Query query = request.query();
    json.writeObjectFieldStart("options");
    json.writeStringField("network", request.network().names().get(0));
    if (request.network().names().size() > 1) {
      RunFile.writeTexts(json, "networks", request.network().names());
    }
    RunFile.writeTexts(json, "labels", request.labels().stream().map(TableSource::name).toList());
    RunFile.writeFlags(json, StoredReading.LABEL_FLAGS, request.labelOptions().flags());
    json.writeStringField("grammar", request.grammar().name());
    if (!request.grammar().isFile()) {
      RunFile.writeTexts(json, RULES, grammar.rules());
    }
    request.network().options().writeTo(json);
    writeQuery(json, query);
    RunFile.writeChoice(json, "distinct", query.distinct());
    writeUnlessEmpty("require", constraints.required());
    writeUnlessEmpty("atLeast", constraints.counts(true));
    writeUnlessEmpty("atMost", constraints.counts(false));
    if (request.thinning().maxOverlap() < 1) {
      json.writeNumberField("maxOverlap", request.thinning().maxOverlap());
      writeOptional(
          "pool",
          request.thinning().thins()
              ? OptionalInt.of(request.searched().top())
              : OptionalInt.empty());
    }
    if (request.permutations() > 0) {
      json.writeNumberField("permutations", request.permutations());
      RunFile.writeChoice(json, "shuffle", request.repeats().scope());
    }
    if (request.repeats().stability() > 0) {
      json.writeNumberField(STABILITY, request.repeats().stability());
    }
    writeOptional("colors", request.strategy().colors());
    json.writeNumberField("taskMemory", request.strategy().taskMegabytes());
    if (request.timeLimit().isPresent()) {
      RunFile.writeShortest(json, "timeLimit", SearchRequest.seconds(request.timeLimit().get()));
    } else {
      json.writeNullField("timeLimit");
    }
    json.writeStringField("master", request.engine().placement().master().orElse(null));
    writeOptional("partitions", request.engine().placement().partitions());
    RunFile.writeShortest(json, "checkpointSeconds", request.checkpointInterval().toNanos() / 1e9);
    json.writeStringField("previous", request.previous().map(Location::toString).orElse(null));
    json.writeBooleanField("parquet", request.parquet());
    json.writeEndObject();
  }

  private void writeUnlessEmpty(String name, List<String> texts) throws IOException {
    if (!texts.isEmpty()) {
      RunFile.writeTexts(json, name, texts);
    }
  }

  private void writeOptional(String name, OptionalInt value) throws IOException {
    if (value.isPresent()) {
      json.writeNumberField(name, value.getAsInt());
    } else {
      json.writeNullField(name);
    }
  }
}
