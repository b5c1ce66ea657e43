package dev.espalier.tools.labels;

import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.labels.SetChoice;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;

/**
 * Labels genes by a pathway and a virus's targets.
 *
 * @param pathway its name, or empty if the file has only one; {@code virus} likewise
 */
public record VirusJob(Location sets, String pathway, Location hits, String virus) {
  public JobResult run(JobContext job) {
    GeneSetFile pathways = GeneSetReader.read(sets);
    GeneSetFile viruses = GeneSetReader.read(hits);
    job.warn(pathways.warnings());
    job.warn(viruses.warnings());
    VirusTable table =
        new VirusTable(
            SetChoice.of(pathways, pathway, "--pathway"), SetChoice.of(viruses, virus, "--virus"));
    job.warn(table.warnings());
    return job.result(table.summary(), table);
  }
}
