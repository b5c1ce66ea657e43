package dev.espalier.tools.pathways;

import dev.espalier.base.Words;
import dev.espalier.network.pathway.Omission;
import java.util.ArrayList;
import java.util.List;

/** The wording that the commands on pathways share. */
final class PathwayWords {
  /** How many of a kind a message names. */
  static final int EXAMPLES = 5;

  private PathwayWords() {}

  static String pastExactLimits(List<String> pathways) {
    return "The heuristic broke the cycles of a component past the exact method's limits, in "
        + Words.some(pathways)
        + ". Fewer edges might do.";
  }

  /** The summary's lines on the collection, and if asked on what was left out of it. */
  static List<String> describe(PreparedCollection collection, int chosen, boolean leftOut) {
    PathwayCatalog catalog = collection.catalog();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Read:    "
            + Words.count(catalog.size(), "pathway")
            + " of "
            + collection.folder().root()
            + (collection.isFresh() ? ", preprocessed now" : ", preprocessed earlier")
            + (chosen < catalog.size() ? "; " + chosen + " are chosen." : "."));
    if (!leftOut) {
      return lines;
    }
    if (!collection.folder().setAside().isEmpty()) {
      lines.add(
          "         Not taken for pathways: " + Words.some(collection.folder().setAside()) + ".");
    }
    List<String> dropped = new ArrayList<>();
    for (Omission what : Omission.values()) {
      if (catalog.dropped(what) > 0) {
        dropped.add(what.words() + ": " + catalog.dropped(what));
      }
    }
    if (!dropped.isEmpty()) {
      lines.add("Dropped: " + String.join("; ", dropped) + ".");
    }
    return lines;
  }
}
