package dev.espalier.tools.index;

import dev.espalier.base.InputException;
import dev.espalier.base.Spelling;
import dev.espalier.base.Words;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tool.JobResult;
import dev.espalier.tools.index.algorithm.NetworkIndex;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Removes networks from an index: all of those named, or none. */
public record IndexRemoveJob(Location folder, List<String> names) {
  public JobResult run(JobContext job) {
    try (IndexWriter writer = IndexWriter.change(folder)) {
      NetworkIndex index = writer.before().index();
      Set<String> known = new TreeSet<>();
      index.listings().forEach(listing -> known.add(listing.name()));
      for (String name : names) {
        if (!known.contains(name)) {
          throw new InputException(
              "The index has no network "
                  + name
                  + ", so nothing was removed."
                  + Spelling.suggestion(name, known)
                  + " 'espalier index list' shows the names.");
        }
      }
      NetworkIndex after = index.minus(Set.copyOf(names));
      job.report("writing the index", Double.NaN);
      writer.commit(after, writer.before().similarityOptions());
      return job.result(
          List.of("Removed: " + Words.groupedCount(index.size() - after.size(), "network") + "."),
          IndexSummary.figures(after));
    }
  }
}
