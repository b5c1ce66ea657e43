package dev.espalier.tools.align.algorithm;

import java.util.ArrayList;
import java.util.List;

/** What stands in the way of aligning a query to a target, in words for the user. */
public final class WhyNoAlignment {
  private final QueryGraph query;
  private final AlignScoring scoring;
  private final int shortage;
  private final List<String> unmatched = new ArrayList<>();
  private final List<String> undeletable = new ArrayList<>();

  public WhyNoAlignment(QueryGraph query, TargetNetwork target) {
    this.query = query;
    scoring = target.scoring();
    Candidates[] candidates = target.candidates(query);
    shortage = DistinctVertices.shortage(candidates);
    for (int node = 0; node < query.size(); node++) {
      if (candidates[node].count() == 0) {
        String name = query.names().get(node);
        unmatched.add(name);
        if (!query.isDeletable(node)) {
          undeletable.add(name + " (degree " + query.degree(node) + ")");
        }
      }
    }
  }

  /** The nodes that are similar to no vertex. */
  public List<String> unmatched() {
    return List.copyOf(unmatched);
  }

  /** The likeliest cause that a search with that least score found nothing, and a remedy. */
  public String whyEmpty(double minScore) {
    if (unmatched.size() == query.size()) {
      return "No query node is similar to a vertex. The similarities must name the query's genes"
          + " first and the network's second, spelled as those files spell them.";
    }
    if (!undeletable.isEmpty()) {
      return "No vertex is similar to "
          + String.join(" or ", undeletable)
          + ", and only nodes of degree 1 or 2 can be deleted. Take that out of the query, or"
          + " raise --max-evalue.";
    }
    if (shortage > scoring.deletions()) {
      return "More nodes lack a similar vertex of their own than may be deleted. Raise --deletions to "
          + shortage
          + " or more.";
    }
    if (Double.isFinite(minScore)) {
      return "None reaches --min-score. Lower it, or raise --insertions or --deletions.";
    }
    return "The similar vertices are not joined as the query's nodes are. Raise --insertions or"
        + " --deletions"
        + (query.isDirected() ? ", or drop --directed." : ".");
  }
}
