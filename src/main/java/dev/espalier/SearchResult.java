package dev.espalier;

import dev.espalier.tools.search.SearchSummary;
import dev.espalier.tools.search.result.ResultTable;
import dev.espalier.tools.search.result.SearchRun;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The trees that a search found, and how sure it is of them. Immutable. */
public final class SearchResult {
  private final SearchRun run;
  private final List<String> remarks;
  private final List<Tree> trees;

  public SearchResult(SearchRun run, List<String> remarks) {
    this.remarks = List.copyOf(remarks);
    this.run = run;
    List<Tree> ranked = new ArrayList<>();
    while (ranked.size() < run.trees().size()) {
      ranked.add(new Tree(ranked.size(), run));
    }
    trees = List.copyOf(ranked);
  }

  SearchRun run() {
    return run;
  }

  /** At most k trees, best first, and ties in the order of their text. */
  public List<Tree> trees() {
    return trees;
  }

  /** False if the listener stopped the search. The trees are then the best found so far. */
  public boolean complete() {
    return run.outcome().complete();
  }

  /** A bound on the chance that one of the k best trees was missed; 0 if none can have been. */
  public double errorBound() {
    return run.outcome().errorBound();
  }

  /** Whether a tree that ties with the last one was left out. The seed decides which. */
  public boolean tiedAtCutoff() {
    return run.outcome().tiedAtCutoff();
  }

  /** The cause and a remedy, if there are no trees. */
  public Optional<String> whyEmpty() {
    return run.outcome().whyEmpty();
  }

  /** What in the inputs may not be meant, such as a label in the grammar that no vertex has. */
  public List<String> warnings() {
    return run.warnings();
  }

  /** A few lines on what was read and found. They are for people, and their wording may change. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>(SearchSummary.of(run));
    lines.addAll(remarks);
    return List.copyOf(lines);
  }

  /**
   * Writes the tab-separated table {@code rank score size tree}, with its header, and with
   * permutations a last column {@code p}.
   */
  public void writeTable(Appendable out) throws IOException {
    ResultTable.write(run, out);
  }
}
