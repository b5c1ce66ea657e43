package dev.espalier.tools.align;

import dev.espalier.read.names.NameMap;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.Location;
import dev.espalier.store.RunInputs;
import dev.espalier.tool.FolderFormat;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.align.algorithm.AlignOutcome;
import dev.espalier.tools.align.algorithm.Aligner;
import dev.espalier.tools.align.algorithm.AlignmentSearch;
import dev.espalier.tools.align.algorithm.TargetNetwork;
import dev.espalier.tools.align.algorithm.WhyNoAlignment;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Aligns one query to a network.
 *
 * @param minScore negative infinity for any
 */
public record AlignJob(Location query, AlignRequest request, int top, double minScore) {
  public static final FolderFormat FORMAT =
      new FolderFormat("align", 1, List.of(AlignRun.TABLE, AlignRun.ALIGNMENTS), List.of());

  public JobResult run(JobContext job) {
    NetworkFile network = request.network().read();
    Optional<NetworkFile> source = request.readSource();
    NameMap names = request.queryNames(network, source);
    UnaryOperator<String> rename = names::translate;
    QueryFile file =
        source.isPresent()
            ? QueryFile.read(query, source.get().network(), rename)
            : QueryFile.read(query, request.network().options().directed(), rename);
    Aligner aligner = new Aligner(file.query());
    AlignInputs inputs = request.readRest(network, source, names, file.query().names()::contains);
    job.lock(
        request.out(), FORMAT, new RunInputs().add("query", file.source()).add(inputs.files()));

    TargetNetwork target = inputs.target();
    WhyNoAlignment obstacles = new WhyNoAlignment(file.query(), target);
    job.warn(AlignRun.warnings(file, inputs, obstacles));
    AlignOutcome outcome =
        new AlignmentSearch(aligner, target, top, minScore, request.engine().strategy())
            .run(job.engine(request.engine()), job);
    AlignRun run =
        new AlignRun(file, aligner.treewidth(), inputs, top, minScore, obstacles, outcome);
    return job.finish(run).explaining(run.whyEmpty());
  }
}
