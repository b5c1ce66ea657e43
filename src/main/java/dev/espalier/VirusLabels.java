package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.labels.VirusJob;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Labels genes x, g and v by a pathway and a virus's targets: what {@code espalier labels virus}
 * does.
 */
public final class VirusLabels extends Operation<VirusLabels, TableResult> {
  private Optional<Location> sets = Optional.empty();
  private Optional<Location> hits = Optional.empty();
  private String pathway = "";
  private String virus = "";

  /** The pathways: GMT, a table of gene and set, or a bare list. Required. */
  public VirusLabels sets(Path file) {
    sets = Optional.of(Location.of(file));
    return this;
  }

  public VirusLabels sets(String uri) {
    sets = Optional.of(locate(uri));
    return this;
  }

  /** Which pathway, if the file has several. */
  public VirusLabels pathway(String name) {
    pathway = name;
    return this;
  }

  /** The genes that viruses bind: a table of virus and gene, GMT, or a bare list. Required. */
  public VirusLabels hits(Path file) {
    hits = Optional.of(Location.of(file));
    return this;
  }

  public VirusLabels hits(String uri) {
    hits = Optional.of(locate(uri));
    return this;
  }

  /** Which virus, if the file has several. */
  public VirusLabels virus(String name) {
    virus = name;
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    return new TableResult(
        new VirusJob(
                required(sets, "--sets", "a file of pathways"),
                pathway,
                required(hits, "--hits", "the genes that the virus binds"),
                virus)
            .run(job));
  }
}
