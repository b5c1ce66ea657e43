package dev.espalier.tool;

import dev.espalier.store.Content;
import dev.espalier.store.Location;
import java.util.List;
import java.util.Optional;

/**
 * What every job gives back.
 *
 * @param table what the command prints, unless it has a result folder
 */
public record JobResult(
    boolean complete,
    List<String> warnings,
    List<String> summary,
    Content table,
    Optional<Location> folder,
    Optional<String> whyEmpty) {
  public JobResult {
    warnings = List.copyOf(warnings);
    summary = List.copyOf(summary);
  }

  /** The same, with the cause and a remedy if nothing was found. */
  public JobResult explaining(Optional<String> why) {
    return new JobResult(complete, warnings, summary, table, folder, why);
  }
}
