package dev.espalier.tools.search;

import dev.espalier.base.Words;
import dev.espalier.network.Network;
import dev.espalier.solver.Match;
import dev.espalier.solver.Scoring;
import dev.espalier.tools.search.result.SearchRun;
import dev.espalier.tools.search.result.ShownTree;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Warns when one hub or one module fills a list, and names the flag that helps. */
final class Sameness {
  /** Shorter lists are read tree by tree. */
  private static final int FEWEST_TREES = 10;

  /** The overlap that is advised, and the share of the list that must be above it. */
  private static final double OVERLAP = 0.3;

  private static final double NEARLY_ALL = 0.9;

  /** The share of the list that a hub must be in. */
  private static final double MOST = 0.75;

  /** A hub has at least so many neighbors, and so many times the mean. */
  private static final int HUB = 20;

  /**
   * In a small network, it is enough to be joined to one gene in so many, and have so many times
   * the mean.
   */
  private static final int SMALL_HUB = 4;

  private final SearchRun run;
  private final Network network;
  private final List<ShownTree> trees;
  private final BitSet askedFor;

  /** By vertex, how many trees hold it. */
  private final int[] holders;

  private Sameness(SearchRun run) {
    this.run = run;
    network = run.inputs().network();
    trees = run.trees();
    askedFor = run.askedFor();
    holders = new int[network.vertexCount()];
    for (ShownTree tree : trees) {
      for (Match.Node node : tree.match().nodes()) {
        holders[node.vertex()]++;
      }
    }
  }

  /** None for a list that is short or cut short, or holds all the trees that there are. */
  static List<String> warnings(SearchRun run) {
    List<String> warnings = new ArrayList<>();
    if (run.outcome().complete()
        && run.trees().size() >= Math.max(FEWEST_TREES, run.request().query().top())) {
      Sameness list = new Sameness(run);
      list.ofHub().ifPresent(warnings::add);
      list.ofModule().ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Of the hubs that most trees hold, names the one with most neighbors. */
  private Optional<String> ofHub() {
    int hub = -1;
    long degrees = 0;
    for (int vertex = 0; vertex < holders.length; vertex++) {
      degrees += network.degree(vertex);
      if (holders[vertex] >= MOST * trees.size()
          && !askedFor.get(vertex)
          && (hub < 0 || network.degree(vertex) > network.degree(hub))) {
        hub = vertex;
      }
    }
    if (hub < 0 || !isHub(network.degree(hub), (double) degrees / holders.length)) {
      return Optional.empty();
    }
    return Optional.of(
        "The hub "
            + network.name(hub)
            + ", with "
            + Words.count(network.degree(hub), "neighbor")
            + ", is in "
            + ofAll(holders[hub])
            + ". A hub joins almost any genes, so it says little about these. To make hubs pay for their neighbors, try --hub-penalty "
            + penalty(hub)
            + ".");
  }

  /** Some gene always has the most neighbors, so under a penalty it takes twice as many. */
  private boolean isHub(int neighbors, double mean) {
    int degree = run.request().query().scoring().hubPenalty() > 0 ? neighbors / 2 : neighbors;
    return degree >= HUB
        && (degree >= HUB * mean
            || (degree >= SMALL_HUB * mean && degree * SMALL_HUB >= holders.length));
  }

  /**
   * A penalty that takes from the hub half of what its neighbors in the best tree bring, and at
   * least what two genes do. It is rounded up to one digit, and is at least twice the one that did
   * not suffice.
   */
  private String penalty(int hub) {
    Scoring scoring = run.request().query().scoring();
    Match best = trees.get(0).match();
    List<Match.Node> nodes = best.nodes();
    int joined = 0;
    for (Match.Node node : nodes.subList(1, nodes.size())) {
      joined += node.vertex() == hub || nodes.get(node.parent()).vertex() == hub ? 1 : 0;
    }
    double ofGene = Math.abs(best.score()) / (scoring.mean() ? 1 : nodes.size());
    double cost = ofGene > 0 ? Math.max(2, joined / 2.0) * ofGene : 1;
    double penalty = Math.max(cost / network.degree(hub), 2 * scoring.hubPenalty());
    return BigDecimal.valueOf(Math.max(penalty, 1e-6))
        .round(new MathContext(1, RoundingMode.UP))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Counts the trees that the advised overlap would leave out for the best one's sake. */
  private Optional<String> ofModule() {
    BitSet best = new BitSet();
    for (Match.Node node : trees.get(0).match().nodes()) {
      best.set(node.vertex());
    }
    // Trees that differ need room in the network.
    if (run.request().thinning().maxOverlap() < 1
        || FEWEST_TREES * best.cardinality() > holders.length) {
      return Optional.empty();
    }
    int alike = 0;
    for (ShownTree tree : trees) {
      int free = 0;
      int shared = 0;
      for (Match.Node node : tree.match().nodes()) {
        if (!askedFor.get(node.vertex()) || holders[node.vertex()] < trees.size()) {
          free++;
          shared += best.get(node.vertex()) ? 1 : 0;
        }
      }
      alike += shared > OVERLAP * free ? 1 : 0;
    }
    int genes = 0;
    for (int count : holders) {
      genes += Integer.signum(count);
    }
    return alike < NEARLY_ALL * trees.size()
        ? Optional.empty()
        : Optional.of(
            "One module fills the list: the best tree overlaps "
                + ofAll(alike)
                + ", and they hold only "
                + Words.count(genes, "gene")
                + " in all. For trees that differ, try --max-overlap "
                + OVERLAP
                + " -k 10.");
  }

  private String ofAll(int count) {
    return (count == trees.size() ? "all " : count + " of the ")
        + Words.count(trees.size(), "tree");
  }
}
