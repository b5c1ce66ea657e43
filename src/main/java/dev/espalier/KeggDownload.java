package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.pathways.DownloadJob;
import dev.espalier.tools.pathways.KeggService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Downloads pathways from KEGG, for academic use: what {@code espalier pathways download} does. The
 * listener gets the terms of use as a note.
 */
public final class KeggDownload extends Operation<KeggDownload, Result> {
  private final List<String> organisms = new ArrayList<>();
  private Optional<Location> out = Optional.empty();
  private boolean refresh;
  private String server = KeggService.ADDRESS;

  /** Adds an organism by KEGG's code, such as {@code hsa}. One is required. */
  public KeggDownload addOrganism(String code) {
    organisms.add(code);
    return this;
  }

  /** The collection, in which each organism gets a subfolder. Required. */
  public KeggDownload outputFolder(Path folder) {
    out = Optional.of(Location.of(folder));
    return this;
  }

  public KeggDownload outputFolder(String uri) {
    out = Optional.of(locate(uri));
    return this;
  }

  /** Whether files that are there already are fetched again. */
  public KeggDownload refresh(boolean refresh) {
    this.refresh = refresh;
    return this;
  }

  /** Another address of KEGG's REST service. */
  public KeggDownload server(String url) {
    server = url;
    return this;
  }

  @Override
  Result execute(JobContext job) {
    return new Result(
        new DownloadJob(
                required(organisms, "--organism", "a code, such as hsa"),
                required(out, "--out", "a folder"),
                refresh,
                server)
            .run(job));
  }
}
