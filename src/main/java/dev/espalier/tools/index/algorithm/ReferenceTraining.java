package dev.espalier.tools.index.algorithm;

import dev.espalier.exec.Engine;
import dev.espalier.tools.align.algorithm.Candidates;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Chooses references by hill climbing on the recall of training queries: the paper's Algorithm 1. A
 * query's true matches are its best 4% of the networks, with those that tie.
 */
public final class ReferenceTraining {
  private static final double SELECTIVITY = 0.04;

  private final int candidates;
  private final List<TrainingQuery> trainingQueries = new ArrayList<>();

  /** One true match of a training query. */
  private record TrueMatch(Part part, int network, List<Candidates> candidates, long gain) {}

  private record TrainingQuery(PaperBounds bounds, long least, List<TrueMatch> trueMatches) {
    /** How many true matches pass the upper bound. */
    int recalled(BitSet chosen) {
      int count = 0;
      for (TrueMatch match : trueMatches) {
        List<int[]> mappings = bounds.composed(match.part, match.network, chosen::get);
        boolean passes =
            mappings.isEmpty()
                || bounds.upper(match.candidates.toArray(Candidates[]::new), mappings, match.gain)
                    >= least;
        count += passes ? 1 : 0;
      }
      return count;
    }
  }

  /** The index has all the candidates as its references. */
  public ReferenceTraining(NetworkIndex index, List<NamedQuery> queries, Engine engine) {
    candidates = index.referenceCount();
    MatchCriteria demand = MatchCriteria.best((int) Math.ceil(SELECTIVITY * index.size()));
    IndexSearch search = new IndexSearch(index);
    List<ScoredPart> references = References.scoredLeniently(index.references(), index.scoring());
    for (QueryMatches best : search.answer(queries, demand, Bound.SOUND, engine)) {
      if (!best.matches().isEmpty()) {
        double threshold = best.matches().get(best.matches().size() - 1).score();
        QueryMatches all =
            search.answer(best.query(), MatchCriteria.atLeast(threshold), Bound.SOUND);
        PaperBounds bounds = new PaperBounds(best.query(), index, references);
        trainingQueries.add(
            new TrainingQuery(bounds, PartSearch.leastTotal(threshold), trueMatches(index, all)));
      }
    }
  }

  /** The numbers of that many candidates, rising. They were drawn at random, so the first start. */
  public int[] select(int count) {
    BitSet chosen = new BitSet();
    chosen.set(0, count);
    BitSet unused = new BitSet();
    unused.set(count, candidates);
    int recalled = recalled(chosen);
    while (!unused.isEmpty()) {
      int out = bestFlip(chosen, (BitSet) chosen.clone());
      chosen.clear(out);
      int in = bestFlip(chosen, unused);
      chosen.set(in);
      int after = recalled(chosen);
      if (after <= recalled) {
        chosen.clear(in);
        chosen.set(out);
        break;
      }
      recalled = after;
      unused.clear(in);
    }
    return chosen.stream().toArray();
  }

  /** How many true matches of all training queries pass the upper bound. */
  private int recalled(BitSet chosen) {
    return trainingQueries.stream().mapToInt(query -> query.recalled(chosen)).sum();
  }

  /** Of the options, the one whose leaving or joining the chosen set gives the best recall. */
  private int bestFlip(BitSet chosen, BitSet options) {
    int[] before = trainingQueries.stream().mapToInt(query -> query.recalled(chosen)).toArray();
    int best = -1;
    int bestGain = Integer.MIN_VALUE;
    for (int option : options.stream().toArray()) {
      chosen.flip(option);
      int gain = 0;
      for (int i = 0; i < before.length; i++) {
        TrainingQuery query = trainingQueries.get(i);
        gain += query.bounds.uses(option) ? query.recalled(chosen) - before[i] : 0;
      }
      chosen.flip(option);
      if (gain > bestGain) {
        best = option;
        bestGain = gain;
      }
    }
    return best;
  }

  private static List<TrueMatch> trueMatches(NetworkIndex index, QueryMatches answer) {
    Set<String> names = new HashSet<>();
    answer.matches().forEach(match -> names.add(match.network().name()));
    List<TrueMatch> trueMatches = new ArrayList<>();
    for (Part part : index.parts()) {
      SimilarKeys similarKeys = new SimilarKeys(answer.query(), part.keys, index.tables());
      for (int n = 0; n < part.size(); n++) {
        if (names.contains(part.name(n))) {
          long gain = part.graphs.mostGain(n, index.scoring().edgeFactor());
          trueMatches.add(new TrueMatch(part, n, List.of(similarKeys.candidates(n)), gain));
        }
      }
    }
    return trueMatches;
  }
}
