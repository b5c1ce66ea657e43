package dev.espalier.solver.bounds;

import dev.espalier.base.Fixed;
import dev.espalier.base.InputException;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.solver.Charges;
import dev.espalier.solver.Scoring;

/** What each vertex, edge and rule adds to a total, in fixed point and with its factor. */
public final class Weights {
  /** No edge adds less. */
  final long leastArc;

  private final Network network;
  private final Labels labels;
  private final Scoring scoring;
  private final Charges charges;

  /** Refuses weights that have no logarithm or would overflow, whether or not a tree uses them. */
  public Weights(Network network, Labels labels, Scoring scoring) {
    this(network, labels, scoring, Charges.NONE);
  }

  private Weights(Network network, Labels labels, Scoring scoring, Charges charges) {
    this.charges = charges;
    this.network = network;
    this.labels = labels;
    this.scoring = scoring;
    // A term rises or falls with the weight, so the two extremes tell of all.
    double lightest = network.arcCount() == 0 ? 1 : network.weight(0);
    double heaviest = lightest;
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double weight = network.weight(arc);
      lightest = weight < lightest ? weight : lightest;
      heaviest = weight > heaviest ? weight : heaviest;
    }
    leastArc = Fixed.of(Math.min(arcTerm(lightest), arcTerm(heaviest))) - charges.refund;
    boolean arcsFit = !tooLarge(arcTerm(lightest)) && !tooLarge(arcTerm(heaviest));
    for (int v = 0; v < network.vertexCount(); v++) {
      checkVertex(v);
      if (!arcsFit) {
        checkArcs(v);
      }
    }
  }

  /** A tree has one vertex more than it has edges, and so gets the refund once. */
  public long vertex(int vertex) {
    return Fixed.of(scoring.ofVertex(labels.weight(vertex), network, vertex))
        - charges.of(vertex)
        + charges.refund;
  }

  public long arc(int arc) {
    return Fixed.of(arcTerm(network.weight(arc))) - charges.refund;
  }

  Weights charged(Charges others) {
    return new Weights(network, labels, scoring, others);
  }

  long rule(double score) {
    double term = scoring.ruleFactor() * score;
    if (tooLarge(term)) {
      throw overflow("A rule's score", term, "--rule-factor");
    }
    return Fixed.of(term);
  }

  private double arcTerm(double weight) {
    if (scoring.edgeFactor() == 0) {
      return 0;
    }
    // StrictMath gives the same bits on every machine.
    return scoring.edgeFactor() * (scoring.logEdges() ? StrictMath.log(weight) : weight);
  }

  private void checkVertex(int vertex) {
    double term = scoring.vertexFactor() * labels.weight(vertex);
    if (tooLarge(term)) {
      throw overflow("The weight of " + network.name(vertex), term, "--vertex-factor");
    }
    double withCosts = scoring.ofVertex(labels.weight(vertex), network, vertex);
    if (tooLarge(withCosts)) {
      throw overflow(
          "With its costs, " + network.name(vertex), withCosts, "--hub-penalty and --vertex-cost");
    }
  }

  private void checkArcs(int vertex) {
    for (int arc = network.firstArc(vertex); arc < network.firstArc(vertex + 1); arc++) {
      if (tooLarge(arcTerm(network.weight(arc)))) {
        throw badArc(vertex, arc);
      }
    }
  }

  private InputException badArc(int source, int arc) {
    String edge = "the edge " + network.name(source) + " - " + network.name(network.target(arc));
    if (scoring.logEdges() && network.weight(arc) <= 0) {
      return new InputException(
          "--edge-transform log needs weights above 0, but "
              + edge
              + " weighs "
              + network.weight(arc)
              + ". Remove such edges from the network, or drop the flag.");
    }
    return overflow("The weight of " + edge, arcTerm(network.weight(arc)), "--edge-factor");
  }

  private static boolean tooLarge(double term) {
    return !(Math.abs(term) <= Fixed.MAX_TERM);
  }

  private static InputException overflow(String what, double term, String flag) {
    return new InputException(
        what
            + " counts as "
            + term
            + ", past the limit of 1,000,000 either way. Scale it down with "
            + flag
            + ".");
  }
}
