package dev.espalier;

import static dev.espalier.Arguments.checked;
import static dev.espalier.Arguments.locate;
import static dev.espalier.Arguments.required;

import dev.espalier.read.table.TableSource;
import dev.espalier.solver.Scoring;
import dev.espalier.store.Location;
import dev.espalier.tool.JobContext;
import dev.espalier.tools.motif.MotifJob;
import dev.espalier.tools.motif.NodeTest;
import dev.espalier.tools.motif.algorithm.MotifRanking;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Ranks the places where a small graph, such as a feed-forward loop, occurs in a network: what
 * {@code espalier motif} does. If the listener stops it, it returns the best matches so far.
 */
public final class Motif extends Operation<Motif, TableResult> {
  /** When two matches count as one result, of which the best is kept. */
  public enum Sameness {
    /** The same vertices, joined by the same pairs. */
    EDGES,
    /** The same vertices. */
    VERTICES,
    /** The same vertex for each node, so a symmetric query lists a subgraph several times. */
    MAPPINGS
  }

  private final NetworkSource network;
  private final List<NodeTest> tests = new ArrayList<>();
  private final List<TableSource> labels = new ArrayList<>();
  private LabelReading labelReading = LabelReading.DEFAULT;
  private Optional<Location> query = Optional.empty();
  private Optional<Location> out = Optional.empty();
  private Optional<Duration> timeLimit = Optional.empty();
  private int top = 1000;
  private Sameness distinct = Sameness.EDGES;
  private double minScore = Double.NEGATIVE_INFINITY;
  private double vertexFactor = 1;
  private double edgeFactor = 1;
  private double hubPenalty;
  private double vertexCost;
  private boolean logEdgeWeights;
  private boolean mean;

  private Motif(NetworkSource network) {
    this.network = network;
  }

  public static Motif in(NetworkSource network) {
    return new Motif(network);
  }

  /** A small network in any format, whose edges ask for their types. Required. */
  public Motif query(Path file) {
    query = Optional.of(Location.of(file));
    return this;
  }

  public Motif query(String uri) {
    query = Optional.of(locate(uri));
    return this;
  }

  /**
   * Gives a node only vertices that pass a test of the grammar's syntax, such as {@code kinase},
   * {@code =STAT1} or {@code [up & !kinase]}. All the tests of a node must hold.
   */
  public Motif node(String name, String test) {
    tests.add(checked(() -> NodeTest.of(name, test)));
    return this;
  }

  /** Adds a file of labels and weights. */
  public Motif addLabels(Path file) {
    labels.add(TableSource.of(Location.of(file)));
    return this;
  }

  public Motif addLabels(String uri) {
    labels.add(TableSource.of(locate(uri)));
    return this;
  }

  /** How the label files are read. */
  public Motif labelReading(LabelReading reading) {
    labelReading = reading;
    return this;
  }

  /** How many matches to find; 1,000 by default. */
  public Motif top(int matches) {
    top = matches;
    return this;
  }

  /** When two matches are one; {@link Sameness#EDGES} by default. */
  public Motif distinct(Sameness sameness) {
    distinct = sameness;
    return this;
  }

  /** Keeps only matches that score at least this. */
  public Motif minScore(double score) {
    minScore = score;
    return this;
  }

  /** Multiplies the sum of vertex weights; 1 by default. */
  public Motif vertexFactor(double factor) {
    vertexFactor = factor;
    return this;
  }

  /** Multiplies the sum of edge weights; 1 by default. */
  public Motif edgeFactor(double factor) {
    edgeFactor = factor;
    return this;
  }

  /** What a vertex costs for each of its neighbors in the network. No factor scales it. */
  public Motif hubPenalty(double perNeighbor) {
    hubPenalty = perNeighbor;
    return this;
  }

  /** What each vertex costs. No factor scales it. */
  public Motif vertexCost(double cost) {
    vertexCost = cost;
    return this;
  }

  /** Whether an edge counts as ln(weight), which ranks products of probabilities. */
  public Motif logEdgeWeights(boolean log) {
    logEdgeWeights = log;
    return this;
  }

  /** Whether the score is divided by the number of the query's edges. */
  public Motif mean(boolean mean) {
    this.mean = mean;
    return this;
  }

  /** Ends the search after this long, reading aside, with the best matches so far. */
  public Motif timeLimit(Duration limit) {
    timeLimit = Optional.of(limit);
    return this;
  }

  /** Writes the result folder here, in place of an earlier result of the same command. */
  public Motif outputFolder(Path folder) {
    out = Optional.of(Location.of(folder));
    return this;
  }

  public Motif outputFolder(String uri) {
    out = Optional.of(locate(uri));
    return this;
  }

  @Override
  TableResult execute(JobContext job) {
    Location file = required(query, "--query", "a small network, such as a SIF file");
    Scoring scoring =
        new Scoring(vertexFactor, edgeFactor, 1, logEdgeWeights, mean, hubPenalty, vertexCost);
    MotifRanking ranking =
        new MotifRanking(scoring, top, MotifRanking.Identity.valueOf(distinct.name()), minScore);
    return new TableResult(
        new MotifJob(
                file,
                tests,
                network.request(),
                labels,
                labelReading.options(),
                ranking,
                timeLimit,
                out)
            .run(job));
  }
}
