package dev.espalier.tools.motif;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.store.Location;
import dev.espalier.tool.FolderFormat;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.NetworkRequest;
import dev.espalier.tool.StoredPage;
import dev.espalier.tools.motif.algorithm.MotifProblem;
import dev.espalier.tools.motif.algorithm.MotifRanking;
import dev.espalier.tools.motif.algorithm.MotifSearch;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** Ranks the places where a motif occurs in a network. */
public record MotifJob(
    Location query,
    List<NodeTest> tests,
    NetworkRequest network,
    List<TableSource> labels,
    LabelOptions labelOptions,
    MotifRanking ranking,
    Optional<Duration> timeLimit,
    Optional<Location> out) {
  public static final FolderFormat FORMAT =
      new FolderFormat(
          "motif", 1, List.of(MotifRun.TABLE, MotifRun.MATCHES), List.of(StoredPage.FILE));
  public static final List<String> PAGE_SCRIPTS = List.of("motif/page.js");

  public MotifJob {
    tests = List.copyOf(tests);
    labels = List.copyOf(labels);
    if (timeLimit.isPresent() && timeLimit.get().compareTo(Duration.ZERO) <= 0) {
      throw new InputException("--time-limit is not above 0. Give a number of seconds.");
    }
  }

  public JobResult run(JobContext job) {
    MotifFile file = new MotifFile(query, network.options().directed());
    requireNodes(file.nodes());
    NetworkFile networkFile = network.read();
    Network graph = networkFile.network();
    Labelling labelling = LabelReader.merge(labels, networkFile, labelOptions);
    MotifInputs inputs =
        new MotifInputs(file, file.graph(graph.types()), tests, networkFile, labelling);
    MotifProblem problem =
        new MotifProblem(inputs.motif(), inputs.allowed(), graph, labelling.labels(), ranking);
    job.lock(out, FORMAT, inputs.files());
    job.warn(inputs.warnings());
    timeLimit.ifPresent(job::limitTime);
    MotifSearch.Findings findings = MotifSearch.run(problem, job);
    Optional<String> whyEmpty = Optional.empty();
    if (findings.matches().isEmpty()) {
      if (!findings.complete() && job.monitor().wantsStop()) {
        throw new CancellationException(
            "Stopped before the first match, so there is no new result.");
      }
      whyEmpty =
          Optional.of(
              findings.complete()
                  ? inputs.whyEmpty(problem, ranking.minScore())
                  : "The time was up before the first was found. Raise --time-limit.");
    }
    return job.finish(
            new MotifRun(
                inputs, problem, ranking, network.options(), labelOptions, findings, whyEmpty))
        .explaining(whyEmpty);
  }

  private void requireNodes(List<String> nodes) {
    for (NodeTest test : tests) {
      if (!nodes.contains(test.node())) {
        throw new InputException(
            "--node names "
                + Words.excerpt(test.node())
                + ", which is no node of "
                + query
                + ". Give one of "
                + String.join(", ", nodes)
                + ".");
      }
    }
  }
}
