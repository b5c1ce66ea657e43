package dev.espalier.tools.index;

import dev.espalier.base.Words;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.store.Location;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.align.SimilarityFiles;
import dev.espalier.tools.align.SimilarityReader;
import dev.espalier.tools.align.SimilarityRequest;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import dev.espalier.tools.index.algorithm.ReferencePlan;
import dev.espalier.tools.index.algorithm.SimilarityTable;
import java.util.ArrayList;
import java.util.List;

/** Builds an index from folders of networks, in place of any that the folder holds. */
public record IndexBuildJob(
    List<Location> networks,
    NetworkOptions reading,
    SimilarityRequest similarity,
    ReferencePlan references,
    EngineOptions options,
    Location out) {
  public JobResult run(JobContext job) {
    NetworkFolder folder = new NetworkFolder(networks, similarity.files());
    SimilarityFiles similar = SimilarityReader.read(similarity.files(), similarity.options());
    job.warn(similar.warnings());
    try (IndexWriter writer = IndexWriter.create(out)) {
      job.keepCheckpoints(writer.folder(), "index");
      List<SimilarityTable> tables = List.of(new SimilarityTable(similar.similarities()));
      NetworkFolder.Packed packed = folder.read(reading, tables, job, job::warn);
      AlignScoring scoring =
          similarity.scoringFor(
              similar.similarities().median(), packed.meanWeight(), packed.maxWeight());
      NetworkIndex index =
          references.apply(
              new NetworkIndex(scoring, reading.directed(), tables, packed.parts(), List.of()),
              options.strategy().seed(),
              job.engine(options));
      if (index.referenceCount() != references.count()) {
        job.warn(
            "The networks give only "
                + Words.groupedCount(index.referenceCount(), "reference")
                + ", since all other walks resemble those.");
      }
      job.report("writing the index", Double.NaN);
      writer.commit(index, similarity.options());
      List<String> lines = new ArrayList<>(List.of("Similar: " + similar.summary()));
      if (!folder.setAside().isEmpty()) {
        lines.add("Not networks: " + Words.some(folder.setAside()) + ".");
      }
      lines.add("Wrote:   " + out);
      return job.result(lines, IndexSummary.figures(index));
    }
  }
}
