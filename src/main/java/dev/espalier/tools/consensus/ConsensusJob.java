package dev.espalier.tools.consensus;

import dev.espalier.base.InputException;
import dev.espalier.exec.Engine;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.labels.KnownNames;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Location;
import dev.espalier.store.RunInputs;
import dev.espalier.tool.FolderFormat;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tool.StoredPage;
import dev.espalier.tools.align.AlignInputs;
import dev.espalier.tools.align.AlignRequest;
import java.util.List;
import java.util.Optional;

/**
 * Finds many complexes in another network, each by the matches of its random subtrees.
 *
 * @param terms gene sets of the searched species, for the tests
 */
public record ConsensusJob(
    Location complexes, Optional<Location> terms, ConsensusOptions options, AlignRequest request) {
  public static final FolderFormat FORMAT =
      new FolderFormat(
          "consensus",
          1,
          List.of(ConsensusRun.TABLE, ConsensusRun.COMPLEXES),
          List.of(StoredPage.FILE));
  public static final List<String> PAGE_SCRIPTS =
      List.of("align/alignment.js", "consensus/page.js");

  public ConsensusJob {
    if (request.source().isEmpty()) {
      throw new InputException("--source-network is missing. Give the complexes' own network.");
    }
  }

  public JobResult run(JobContext job) {
    NetworkFile network = request.network().read();
    NetworkFile source = request.readSource().orElseThrow();
    NameMap names = request.queryNames(network, Optional.of(source));
    GeneSetFile members =
        GeneSetReader.read(complexes, KnownNames.of(source.network(), names), names);
    Optional<GeneSetFile> sets = terms.map(file -> GeneSetReader.read(file, network));
    AlignInputs inputs =
        request.readRest(
            network, Optional.of(source), names, name -> source.network().vertex(name) >= 0);
    job.lock(
        request.out(),
        FORMAT,
        new RunInputs()
            .add("complexes", members.source())
            .add(inputs.files())
            .add("sets", sets.map(GeneSetFile::source)));

    Strategy strategy = request.engine().strategy();
    Engine engine = job.engine(request.engine());
    ConsensusSearch.Outcome outcome =
        new ConsensusSearch(members.sets(), source.network(), options, strategy)
            .run(inputs.target(), engine);
    job.report("testing enrichment", Double.NaN);
    Optional<ConsensusTests> tests =
        sets.map(
            file ->
                ConsensusTests.of(
                    outcome.complexes(),
                    network.network(),
                    file.sets(),
                    options.randomSets(),
                    strategy.seed()));
    ConsensusRun run =
        new ConsensusRun(members, sets, inputs, options, outcome, tests, engine.usedSpark());
    job.warn(run.warnings());
    return job.finish(run);
  }
}
