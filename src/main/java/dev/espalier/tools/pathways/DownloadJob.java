package dev.espalier.tools.pathways;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import java.util.ArrayList;
import java.util.List;

/**
 * Downloads pathways from KEGG.
 *
 * @param out the collection, in which each organism gets a subfolder
 * @param refresh whether files that are there are fetched again
 */
public record DownloadJob(List<String> organisms, Location out, boolean refresh, String server) {
  public JobResult run(JobContext job) {
    KeggService service = new KeggService(server, Thread::sleep);
    List<OrganismDownload> downloads =
        organisms.stream().map(code -> new OrganismDownload(service, code, out, refresh)).toList();
    job.monitor().note(OrganismDownload.TERMS);
    List<String> summary = new ArrayList<>();
    downloads.forEach(download -> summary.addAll(download.run(job)));
    return job.result(summary);
  }
}
