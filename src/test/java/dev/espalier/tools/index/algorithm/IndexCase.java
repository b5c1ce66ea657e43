package dev.espalier.tools.index.algorithm;

import dev.espalier.base.Hashing;
import dev.espalier.exec.Engine;
import dev.espalier.network.NetworkBuilder;
import dev.espalier.testing.Engines;
import dev.espalier.tools.align.algorithm.AlignScoring;
import dev.espalier.tools.align.algorithm.Aligner;
import dev.espalier.tools.align.algorithm.Alignment;
import dev.espalier.tools.align.algorithm.QueryGraph;
import dev.espalier.tools.align.algorithm.Similarities;
import dev.espalier.tools.align.algorithm.TargetNetwork;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A small seeded database with queries. Half have whole-number scores, and so many ties. */
record IndexCase(
    List<Entry> entries,
    Similarities similarities,
    AlignScoring scoring,
    List<NamedQuery> queries) {
  static final Engine ENGINE = Engines.threads();

  private static final int GENES = 14;

  static IndexCase random(long seed) {
    Random random = new Random(Hashing.draw(0, seed));
    boolean whole = random.nextBoolean();
    boolean directed = random.nextInt(3) == 0;
    boolean weighted = random.nextInt(3) > 0;
    List<Entry> entries = new ArrayList<>();
    for (int n = 0; n < 12; n++) {
      NetworkBuilder network = new NetworkBuilder(directed);
      int first = random.nextInt(GENES);
      int size = 4 + random.nextInt(5);
      for (int i = 1; i < size + random.nextInt(2 * size); i++) {
        int from = i < size ? random.nextInt(i) : random.nextInt(size);
        int to = i < size ? i : random.nextInt(size);
        double weight = weighted ? term(random, whole) : 1;
        network.add(
            gene(first + from), gene(first + to), weight, random.nextInt(3) == 0 ? "x" : "");
      }
      entries.add(Entry.of("n" + (char) ('a' + n * 5 % 12), network.build()));
    }
    Similarities.Builder similar = new Similarities.Builder();
    for (int i = 0; i < 3 * GENES; i++) {
      similar.pair(
          gene(random.nextInt(GENES)), gene(random.nextInt(GENES)), 3 * term(random, whole));
    }
    for (int i = 0; i < GENES; i++) {
      similar.member("group" + random.nextInt(7), gene(i), 4 + term(random, whole));
    }
    AlignScoring scoring =
        new AlignScoring(
            random.nextInt(3),
            random.nextInt(4),
            -term(random, whole),
            -term(random, whole),
            random.nextInt(4) - 1);
    List<NamedQuery> queries = Stream.generate(() -> query(random, directed)).limit(3).toList();
    return new IndexCase(entries, similar.build(), scoring, queries);
  }

  /** Networks of boxes with up to three genes, which are mostly in one group and linked alike. */
  static IndexCase withParalogs(long seed) {
    IndexCase base = random(seed);
    Random random = new Random(Hashing.draw(1, seed));
    boolean directed = base.entries.get(0).network().isDirected();
    List<Entry> entries = new ArrayList<>();
    for (int n = 0; n < 4; n++) {
      NetworkBuilder network = new NetworkBuilder(directed).add(gene(0), gene(3), 1, "");
      int[] sizes = random.ints(4, 1, 4).toArray();
      for (int link = 0; link < 4; link++) {
        int from = random.nextInt(4);
        int to = random.nextInt(4);
        int weight = 1 + random.nextInt(4) / 3;
        for (int pair = 0; pair < sizes[from] * sizes[to]; pair++) {
          network.add(
              gene(3 * from + pair % sizes[from]), gene(3 * to + pair / sizes[from]), weight, "");
        }
      }
      entries.add(Entry.of("n" + n, network.build()));
    }
    Similarities.Builder similar = new Similarities.Builder();
    for (int i = 0; i < GENES; i++) {
      similar.member("box" + i / 3 % 3, gene(i), 4 + i % 2);
    }
    similar.pair(gene(random.nextInt(GENES)), gene(random.nextInt(GENES)), 7);
    return new IndexCase(entries, similar.build(), base.scoring, base.queries);
  }

  NetworkIndex index() {
    return index(entries, similarities);
  }

  /** An index without references of one or more networks. */
  NetworkIndex index(List<Entry> networks, Similarities similar) {
    List<SimilarityTable> tables = List.of(new SimilarityTable(similar));
    PartBuilder cutter = new PartBuilder(tables);
    networks.forEach(cutter::add);
    boolean directed = networks.get(0).network().isDirected();
    return new NetworkIndex(scoring, directed, tables, cutter.finish(), List.of());
  }

  /** Each network's best score, from the aligner as {@code align} calls it, without any index. */
  Map<String, Double> scores(NamedQuery query) {
    Map<String, Double> scores = new TreeMap<>();
    for (Entry entry : entries) {
      TargetNetwork target = new TargetNetwork(entry.network(), similarities, scoring);
      for (Alignment best : new Aligner(query.graph()).best(target, 1, Double.NEGATIVE_INFINITY)) {
        scores.put(entry.name(), best.score());
      }
    }
    return scores;
  }

  /** Trees, cycles and graphs in several parts. */
  private static NamedQuery query(Random random, boolean directed) {
    QueryGraph.Builder query = new QueryGraph.Builder(directed);
    int first = random.nextInt(GENES);
    int size = 1 + random.nextInt(5);
    for (int node = 0; node < size; node++) {
      query.node(gene(first + node));
      if (node > 0 && random.nextInt(6) > 0) {
        query.edge(gene(first + random.nextInt(node)), gene(first + node));
      }
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      query.edge(gene(first + random.nextInt(size)), gene(first + random.nextInt(size)));
    }
    return NamedQuery.of("q", query.build());
  }

  private static String gene(int number) {
    return "gé" + number % GENES;
  }

  /** Mostly positive. */
  private static double term(Random random, boolean whole) {
    return whole ? random.nextInt(4) - 1 : (random.nextInt(4000) - 800) / 1000.0;
  }
}
