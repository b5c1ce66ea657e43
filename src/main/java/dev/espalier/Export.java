package dev.espalier;

import static dev.espalier.Arguments.choice;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.export.ExportFormat;
import dev.espalier.tools.export.ExportJob;
import java.nio.file.Path;
import java.util.Optional;

/** Writes a search's trees as one network for other programs: what {@code espalier export} does. */
public final class Export extends Operation<Export, Result> {
  private Optional<Location> result = Optional.empty();
  private Optional<Location> out = Optional.empty();
  private Optional<ExportFormat> format = Optional.empty();
  private int top = Integer.MAX_VALUE;
  private boolean otherEdges;

  /** The search's result folder. Required. */
  public Export result(Path folder) {
    result = Optional.of(Location.of(folder));
    return this;
  }

  public Export result(String uri) {
    result = Optional.of(locate(uri));
    return this;
  }

  /** One of {@code cx2}, {@code graphml} and {@code sif}. Required. */
  public Export format(String name) {
    format = Optional.of(choice(ExportFormat.class, "--format", name));
    return this;
  }

  /** Takes only so many of the best trees. */
  public Export top(int trees) {
    top = trees;
    return this;
  }

  /** Adds the network's other edges between two genes of one tree. Their {@code trees} is 0. */
  public Export otherEdges(boolean wanted) {
    otherEdges = wanted;
    return this;
  }

  /** Writes here, and not into the result's folder. */
  public Export outputFolder(Path folder) {
    out = Optional.of(Location.of(folder));
    return this;
  }

  public Export outputFolder(String uri) {
    out = Optional.of(locate(uri));
    return this;
  }

  @Override
  Result execute(JobContext job) {
    Location folder = required(result, "DIR", "a result folder");
    return new Result(
        new ExportJob(
                folder,
                top,
                otherEdges,
                required(format, "--format", "cx2, graphml or sif"),
                out.orElse(folder))
            .run(job));
  }
}
