package dev.espalier;

import dev.espalier.store.Location;
import dev.espalier.tool.JobResult;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** What a run gave. Immutable. */
public class Result {
  private final JobResult result;

  Result(JobResult result) {
    this.result = result;
  }

  /**
   * False if the listener or a time limit stopped a search or its permutations. The result is then
   * the best so far.
   */
  public boolean complete() {
    return result.complete();
  }

  /** What in the inputs may not be meant, such as a label in the grammar that no vertex has. */
  public List<String> warnings() {
    return result.warnings();
  }

  /** A few lines on what was read and found. They are for people, and their wording may change. */
  public List<String> summary() {
    return result.summary();
  }

  /** The result folder that has the table as results.tsv, if there is one. */
  public Optional<String> folder() {
    return result.folder().map(Location::toString);
  }

  /** The cause and a remedy, if a search for trees or alignments found none. */
  public Optional<String> whyEmpty() {
    return result.whyEmpty();
  }

  /**
   * Writes what the command prints without a result folder, which is mostly a tab-separated table.
   */
  public void writeTable(Appendable out) throws IOException {
    if (out instanceof Writer writer) {
      result.table().writeTo(writer);
    } else {
      out.append(result.table().text());
    }
  }

  /** The cells of each line. */
  List<List<String>> cells() {
    return result.table().text().lines().map(line -> List.of(line.split("\t", -1))).toList();
  }
}
