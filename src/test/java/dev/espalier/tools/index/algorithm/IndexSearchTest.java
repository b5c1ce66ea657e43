package dev.espalier.tools.index.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.base.Fixed;
import dev.espalier.base.Hashing;
import dev.espalier.exec.Work;
import dev.espalier.network.Network;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.tools.align.algorithm.Candidates;
import dev.espalier.tools.align.algorithm.Similarities;
import dev.espalier.tools.index.algorithm.PartSearch.PartMatches;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;

class IndexSearchTest {
  private static final int CASES = Integer.getInteger("cases", 80);
  private static final MatchCriteria EVERYTHING = MatchCriteria.best(MatchCriteria.ALL);

  @Test
  void soundAndNoneGiveWhatAligningEachNetworkGives() {
    int filtered = 0;
    int matched = 0;
    for (int seed = 0; seed < CASES; seed++) {
      IndexCase database = IndexCase.random(seed);
      IndexSearch search = new IndexSearch(database.index());
      for (NamedQuery query : database.queries()) {
        Map<String, Double> scores = database.scores(query);
        for (MatchCriteria demand : demands(scores.values(), seed)) {
          QueryMatches none = search.answer(query, demand, Bound.NONE);
          QueryMatches sound = search.answer(query, demand, Bound.SOUND);
          assertThat(rows(none))
              .as("seed %d, %s", seed, demand)
              .isEqualTo(expected(scores, none, demand));
          assertThat(sound.matches()).as("seed %d, %s", seed, demand).isEqualTo(none.matches());
          assertThat(none.zones()).isEqualTo(new FilterCounts(0, 0, database.entries().size()));
          filtered += sound.zones().filtered();
          matched += sound.matches().size();
        }
      }
    }
    assertThat(Math.min(filtered, matched)).isGreaterThan(20 * CASES);
  }

  @Test
  void twinsChangeNoScore() {
    int matched = 0;
    for (int seed = 0; seed < CASES; seed++) {
      IndexCase database = IndexCase.withParalogs(seed);
      IndexSearch search = new IndexSearch(database.index());
      for (NamedQuery query : database.queries()) {
        QueryMatches answer = search.answer(query, EVERYTHING, Bound.SOUND);
        assertThat(rows(answer))
            .as("seed %d", seed)
            .isEqualTo(expected(database.scores(query), answer, EVERYTHING));
        matched += answer.matches().size();
      }
    }
    assertThat(matched).isGreaterThan(3 * CASES);
  }

  @Test
  void findsTwinsThatAreApartOrJoined() {
    NetworkBuilder network = new NetworkBuilder(true);
    for (String arc : List.of("ab", "ac", "ad", "ae", "af", "de", "ed", "ga")) {
      network.add(arc.substring(0, 1), arc.substring(1), arc.equals("af") ? 2 : 1, "");
    }

    assertThat(TwinVertices.of(network.build())).containsExactly(0, 1, 1, 3, 3, 5, 6);
  }

  @Test
  void boundsLieOnTheirSidesOfTheTrueScore() {
    int lowerBounds = 0;
    for (int seed = 0; seed < CASES; seed++) {
      IndexCase database = IndexCase.random(seed);
      NetworkIndex index = withReferences(database, seed, 6);
      ScoredPart scored = new ScoredPart(index.parts().get(0), index.scoring());
      for (NamedQuery query : database.queries()) {
        Map<String, Double> scores = database.scores(query);
        SimilarKeys similarKeys = new SimilarKeys(query, scored.part.keys, index.tables());
        EdgeAndGapBound edgesAndGaps = new EdgeAndGapBound(query.graph(), index.scoring());
        long[] byGenes = GeneBound.of(scored, similarKeys, edgesAndGaps);
        PaperBounds paper =
            new PaperBounds(
                query, index, References.scoredLeniently(index.references(), index.scoring()));
        for (int n = 0; n < scored.part.size(); n++) {
          Candidates[] candidates = similarKeys.candidates(n);
          double score = scores.getOrDefault(scored.part.name(n), Double.NEGATIVE_INFINITY);
          List<int[]> mappings = paper.composed(scored.part, n, reference -> true);
          double lower = paper.lower(scored, n, candidates, mappings, Double.POSITIVE_INFINITY);
          assertThat(lower).as("seed %d", seed).isLessThanOrEqualTo(score);
          lowerBounds += Double.isFinite(lower) ? 1 : 0;
          if (Double.isFinite(score)) {
            long total = Fixed.of(score);
            assertThat(byGenes[n]).as("seed %d", seed).isGreaterThanOrEqualTo(total);
            assertThat(new DistanceBound(scored, edgesAndGaps).mayReach(n, candidates, total))
                .as("seed %d", seed)
                .isTrue();
            assertThat(paper.upper(candidates, List.of(), scored.mostGain(n)))
                .isGreaterThanOrEqualTo(total);
          }
        }
      }
    }
    assertThat(lowerBounds).isGreaterThan(3 * CASES);
  }

  @Test
  void thePapersBoundLosesSomeMatchesAndInventsNone() {
    int lost = 0;
    int certain = 0;
    for (int seed = 0; seed < CASES / 2; seed++) {
      IndexCase database = IndexCase.random(seed);
      IndexSearch search = new IndexSearch(withReferences(database, seed, 6));
      for (NamedQuery query : database.queries()) {
        MatchCriteria demand = demands(database.scores(query).values(), seed).get(1);
        QueryMatches paper = search.answer(query, demand, Bound.PAPER);
        List<NetworkMatch> all = search.answer(query, demand, Bound.NONE).matches();
        assertThat(all.containsAll(paper.matches())).as("seed %d", seed).isTrue();
        assertThat(paper.zones().certain()).isLessThanOrEqualTo(paper.matches().size());
        lost += all.size() - paper.matches().size();
        certain += paper.zones().certain();
      }
    }
    assertThat(Math.min(lost, certain)).isPositive();
  }

  @Test
  void anIndexThatWasChangedAnswersLikeAFreshOne() {
    for (int seed = 0; seed < CASES / 4; seed++) {
      IndexCase database = IndexCase.random(seed);
      Similarities[] halves = halves(database.similarities());
      List<Entry> entries = database.entries();
      List<Entry> first = new ArrayList<>(entries.subList(0, 8));
      first.add(2, Entry.of("passing", entries.get(11).network()));
      NetworkIndex index =
          database.index(first, halves[0]).minus(Set.of("passing")).withSimilarities(halves[1]);
      for (Entry entry : entries.subList(8, 11)) {
        index = plus(index, entry);
      }
      assertThat(index.parts()).extracting(Part::size).containsExactly(8, 2, 1);
      List<QueryMatches> answers =
          new IndexSearch(index)
              .answer(database.queries(), MatchCriteria.best(4), Bound.SOUND, IndexCase.ENGINE);
      IndexSearch fresh =
          new IndexSearch(database.index(entries.subList(0, 11), database.similarities()));
      for (QueryMatches answer : answers) {
        QueryMatches expected = fresh.answer(answer.query(), MatchCriteria.best(4), Bound.NONE);
        assertThat(rows(answer)).as("seed %d", seed).isEqualTo(rows(expected));
        assertThat(answer.bestPossible()).isEqualTo(expected.bestPossible());
      }
    }
  }

  @Test
  void addedNetworksAreAlignedToTheReferences() {
    IndexCase database = IndexCase.random(3);
    NetworkIndex whole = withReferences(database, 3, 6);
    NetworkIndex again = whole.minus(Set.of(database.entries().get(11).name()));
    again = plus(again, database.entries().get(11));

    assertThat(again.parts().get(1).referenceMappings.row(0))
        .isNotEmpty()
        .isEqualTo(whole.parts().get(0).referenceMappings.row(11));
    assertThat(again.parts().get(0).referenceMappings.row(10))
        .isEqualTo(whole.parts().get(0).referenceMappings.row(10));
  }

  @Test
  void trainingNeverLowersRecallAndSometimesRaisesIt() {
    int raised = 0;
    for (int seed = 0; seed < CASES / 4; seed++) {
      NetworkIndex all = withReferences(IndexCase.random(seed), seed, 10);
      if (all.referenceCount() > 3) {
        List<NamedQuery> queries = new RandomWalks(all).queries(8, 3, ~seed);
        int[] chosen = new ReferenceTraining(all, queries, IndexCase.ENGINE).select(3);
        int before = recalled(References.keep(all, new int[] {0, 1, 2}), queries);
        int after = recalled(References.keep(all, chosen), queries);
        assertThat(chosen).hasSize(3);
        assertThat(after).as("seed %d", seed).isGreaterThanOrEqualTo(before);
        raised += after > before ? 1 : 0;
      }
    }
    assertThat(raised).isPositive();
  }

  @Test
  void thePValueCountsRandomQueriesWithAsManyMatches() {
    IndexCase database = IndexCase.random(1);
    NetworkIndex index = database.index();
    NamedQuery query = new RandomWalks(index).queries(1, 3, 99).get(0);
    double least = Collections.max(database.scores(query).values()) - 4;
    ToIntFunction<NamedQuery> count =
        q -> (int) database.scores(q).values().stream().filter(s -> s >= least).count();
    long asMany =
        new RandomWalks(index)
            .queries(39, 3, Hashing.draw(5, 3)).stream()
                .filter(random -> count.applyAsInt(random) >= count.applyAsInt(query))
                .count();

    MatchCountChance found =
        MatchCountChance.of(
                List.of(query),
                new IndexSearch(index),
                new MatchCriteria(least, 0, 1),
                39,
                5,
                IndexCase.ENGINE)
            .get(0);

    assertThat(asMany).isBetween(1L, 38L);
    assertThat(found.p()).isEqualTo((asMany + 1) / 40.0);
  }

  @Test
  void walksAreTreesOfTheirNetworks() {
    for (int seed = 0; seed < 10; seed++) {
      IndexCase database = IndexCase.random(seed);
      for (NamedQuery walk : new RandomWalks(database.index()).queries(5, 4, seed)) {
        Network network =
            database.entries().stream()
                .filter(e -> e.name().equals(walk.name()))
                .findAny()
                .orElseThrow()
                .network();
        List<Integer> vertices = walk.graph().names().stream().map(network::vertex).toList();
        assertThat(vertices).hasSize(4);
        assertThat(walk.graph().isTree()).isTrue();
        assertThat(walk.graph().edges())
            .allMatch(e -> network.hasArc(vertices.get(e.from()), vertices.get(e.to())));
      }
    }
  }

  @Test
  void everyJobAndItsResultsTravel() throws Exception {
    NetworkIndex index = withReferences(IndexCase.random(3), 3, 4);
    IndexSearch search = new IndexSearch(index);
    List<NamedQuery> view = new RandomWalks(index).queries(2, 3, 0).subList(0, 1);
    List<ScoredPart> scoredParts = References.scoredLeniently(index.parts(), index.scoring());
    Work<PartMatches> searches =
        new IndexSearch.PartSearches(search, view, List.of(-100.0), MatchCriteria.ALL, Bound.PAPER);
    Work<Integer> counts = new MatchCountChance.MatchCounts(search, view, EVERYTHING);
    Work<IntRows> mappings = new References.ReferenceMappings(view, scoredParts, index.tables());

    assertThat(counts.run(0)).isPositive().isEqualTo(sent(counts).run(0));
    assertThat(sent(sent(searches).run(0))).isEqualTo(searches.run(0));
    assertThat(sent(sent(mappings).run(0)).values).isNotEmpty().isEqualTo(mappings.run(0).values);
  }

  @Test
  void theMatchingIsTheHeaviest() {
    Random random = new Random(1);
    for (int round = 0; round < 500; round++) {
      int columns = random.nextInt(6);
      long[][] weights = new long[1 + random.nextInt(5)][];
      Arrays.setAll(weights, row -> random.longs(random.nextInt(columns + 1), -3, 12).toArray());
      assertThat(BipartiteMatching.heaviest(weights, columns)).isEqualTo(heaviest(weights, 0, 0));
    }
  }

  @SuppressWarnings("unchecked") // What is read is what was written.
  private static <T extends Serializable> T sent(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  private static long heaviest(long[][] weights, int row, int taken) {
    long best = row == weights.length ? 0 : heaviest(weights, row + 1, taken);
    for (int column = 0; row < weights.length && column < weights[row].length; column++) {
      if ((taken >> column & 1) == 0) {
        best =
            Math.max(best, weights[row][column] + heaviest(weights, row + 1, taken | 1 << column));
      }
    }
    return best;
  }

  /** How many of each query's best networks, which are its 4% here, the paper's bound keeps. */
  private static int recalled(NetworkIndex index, List<NamedQuery> queries) {
    IndexSearch search = new IndexSearch(index);
    int count = 0;
    for (NamedQuery query : queries) {
      for (NetworkMatch best : search.answer(query, MatchCriteria.best(1), Bound.NONE).matches()) {
        count +=
            search.answer(query, MatchCriteria.atLeast(best.score()), Bound.PAPER).matches().size();
      }
    }
    return count;
  }

  private static NetworkIndex withReferences(IndexCase database, int seed, int count) {
    NetworkIndex index = database.index();
    return References.install(
        index, References.candidates(index, count, 3, seed), IndexCase.ENGINE);
  }

  private static NetworkIndex plus(NetworkIndex index, Entry entry) {
    PartBuilder cutter = new PartBuilder(index.tables());
    cutter.add(entry);
    return index.plus(cutter.finish(), IndexCase.ENGINE);
  }

  private static Similarities[] halves(Similarities all) {
    Similarities.Builder[] halves = {new Similarities.Builder(), new Similarities.Builder()};
    for (String gene : all.groupedGenes()) {
      all.groupsOf(gene)
          .forEach((group, score) -> halves[gene.hashCode() & 1].member(group, gene, score));
      all.listedFor(gene).forEach((to, score) -> halves[to.hashCode() & 1].pair(gene, to, score));
    }
    return new Similarities[] {halves[0].build(), halves[1].build()};
  }

  /** Thresholds are true scores, so that each is met exactly. */
  private static List<MatchCriteria> demands(Collection<Double> scores, int seed) {
    List<Double> sorted = scores.stream().sorted().toList();
    double middle = sorted.isEmpty() ? 0 : sorted.get(sorted.size() / 2);
    return List.of(
        EVERYTHING,
        MatchCriteria.atLeast(middle),
        MatchCriteria.best(1 + seed % 4),
        new MatchCriteria(middle, 0, 2),
        new MatchCriteria(Double.NEGATIVE_INFINITY, 0.6, MatchCriteria.ALL));
  }

  private static List<Map.Entry<String, Double>> expected(
      Map<String, Double> scores, QueryMatches answer, MatchCriteria demand) {
    double least =
        demand.minShare() > 0 ? demand.minShare() * answer.bestPossible() : demand.minScore();
    return scores.entrySet().stream()
        .filter(entry -> entry.getValue() >= least - 5e-7)
        .sorted(Comparator.comparingDouble(entry -> -entry.getValue()))
        .limit(demand.top())
        .toList();
  }

  private static List<Map.Entry<String, Double>> rows(QueryMatches answer) {
    return answer.matches().stream()
        .map(match -> Map.entry(match.network().name(), match.score()))
        .toList();
  }
}
