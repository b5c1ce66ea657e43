package dev.espalier;

import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.report.ReportJob;
import java.nio.file.Path;
import java.util.Optional;

/** Writes a result folder's page anew, from the folder alone: what {@code espalier report} does. */
public final class Report extends Operation<Report, Result> {
  private Optional<Location> result = Optional.empty();
  private Optional<Location> out = Optional.empty();

  /** Any command's result folder. Required. */
  public Report result(Path folder) {
    result = Optional.of(Location.of(folder));
    return this;
  }

  public Report result(String uri) {
    result = Optional.of(locate(uri));
    return this;
  }

  /** Writes here, and not into the result's folder. */
  public Report outputFolder(Path folder) {
    out = Optional.of(Location.of(folder));
    return this;
  }

  public Report outputFolder(String uri) {
    out = Optional.of(locate(uri));
    return this;
  }

  @Override
  Result execute(JobContext job) {
    Location folder = required(result, "DIR", "a result folder");
    return new Result(new ReportJob(folder, out.orElse(folder)).run(job));
  }
}
