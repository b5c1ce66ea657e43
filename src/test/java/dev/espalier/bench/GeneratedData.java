package dev.espalier.bench;

import dev.espalier.testing.Modules.Question;
import dev.espalier.testing.Workload;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;

/** Seeded networks, labels and gene sets, so that anyone can run the benchmark. */
final class GeneratedData {
  private static final int EDGES_EACH = 10;

  /** With that many edges each, these make about as many edges as a human interactome has. */
  private static final int GENES = 18_000;

  private static final int LABELLED_PER_HUNDRED = 5;

  private final Path folder;
  private final int genes;
  private final Random random = new Random(1);

  /** Both ends of every edge, so that a random entry is a gene drawn by its degree. */
  private final int[] ends;

  /** The genes are g0, g1 and so on. They grow by preferential attachment (Barabási and Albert). */
  GeneratedData(Path folder, int genes) throws IOException {
    this.folder = Files.createDirectories(folder.resolve("generated-" + genes));
    this.genes = genes;
    ends = new int[2 * EDGES_EACH * genes];
    int count = 0;
    for (int gene = 1; gene <= genes; gene++) {
      int earlier = count;
      for (int i = 0; i < EDGES_EACH; i++) {
        ends[count++] = gene;
        ends[count++] = earlier == 0 ? 0 : ends[random.nextInt(earlier)];
      }
    }
  }

  /** The cascade's scores are those of the exact plan, to which the other plans are then held. */
  static BenchmarkData all(Path scratch) throws IOException {
    GeneratedData data = new GeneratedData(scratch, GENES);
    Path network = data.network();
    Path stages = data.stages();
    Workload cascade =
        new Workload(
            "cascade-9",
            network,
            List.of(stages),
            "cascade",
            9,
            1000,
            "edges",
            "",
            "",
            data.folder.resolve("cascade-9.scores"));
    Files.write(
        cascade.scores(),
        new Commands(scratch)
            .search(cascade.command("--plan=exact"), Duration.ofDays(1))
            .orElseThrow()
            .scores());
    List<String> byVertices = List.of("--edge-factor=0", "--distinct=vertices");
    List<Question> questions =
        List.of(
            new Question("cascade", "cascade", network, List.of(stages), "cascade", List.of()),
            data.question(
                "linkers",
                network,
                stages,
                "Hit -> [t1 | t2 | t3]((Hit | Via)*)\nVia -> [!t1 & !t2 & !t3](Hit+) : -1\n",
                List.of()),
            data.question(
                "scores", network, data.signedScores(), "Any -> scored(Any*)\n", byVertices));
    return new BenchmarkData(
        cascade,
        questions,
        List.of(),
        data.sets("functions", 4000),
        data.sets("pathways", 200),
        data.hits(10),
        data.signalling(),
        network);
  }

  Path network() throws IOException {
    return edges("network.tsv", "weight", ends.length, () -> "" + (1 + random.nextInt(9999)) / 1e4);
  }

  /** Three stages on a few of the genes, weighted like fold changes. */
  Path stages() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int gene = 1; gene <= genes; gene++) {
      if (random.nextInt(100) < LABELLED_PER_HUNDRED) {
        rows.add(
            "g"
                + gene
                + "\tt"
                + (1 + random.nextInt(3))
                + "\t"
                + rounded(1 + random.nextExponential()));
      }
    }
    return Files.write(folder.resolve("stages.tsv"), rows);
  }

  /** Most genes cost a little, and a few pay well. */
  private Path signedScores() throws IOException {
    List<String> rows = new ArrayList<>();
    for (int gene = 1; gene <= genes; gene++) {
      rows.add("g" + gene + "\tscored\t" + rounded(random.nextExponential() - 3));
    }
    return Files.write(folder.resolve("scores.tsv"), rows);
  }

  /** The oldest tenth of the edges. */
  private Path signalling() throws IOException {
    return edges(
        "signalling.tsv",
        "type",
        ends.length / 10,
        () -> random.nextInt(3) == 0 ? "inhibition" : "activation");
  }

  private Path edges(String name, String heading, int endCount, Supplier<String> cell)
      throws IOException {
    try (BufferedWriter out = Files.newBufferedWriter(folder.resolve(name))) {
      out.write("source\ttarget\t" + heading + "\n");
      for (int i = 0; i < endCount; i += 2) {
        out.write("g" + ends[i] + "\tg" + ends[i + 1] + "\t" + cell.get() + "\n");
      }
    }
    return folder.resolve(name);
  }

  private Path sets(String name, int count) throws IOException {
    List<String> rows = new ArrayList<>();
    for (int set = 0; set < count; set++) {
      rows.add(
          name + set + "\tgenerated\t" + String.join("\t", someGenes(10 + random.nextInt(140))));
    }
    return Files.write(folder.resolve(name + ".gmt"), rows);
  }

  private Path hits(int lists) throws IOException {
    List<String> rows = new ArrayList<>(List.of("virus\tgene"));
    for (int list = 0; list < lists; list++) {
      for (String gene : someGenes(300)) {
        rows.add("virus" + list + "\t" + gene);
      }
    }
    return Files.write(folder.resolve("hits.tsv"), rows);
  }

  /** Drawn by degree, as the genes of real lists tend to be well studied. */
  private Set<String> someGenes(int count) {
    Set<String> drawn = new LinkedHashSet<>();
    while (drawn.size() < count) {
      drawn.add("g" + ends[random.nextInt(ends.length)]);
    }
    return drawn;
  }

  private Question question(
      String name, Path network, Path labels, String rules, List<String> flags) throws IOException {
    Path grammar = Files.writeString(folder.resolve(name + ".grammar"), rules);
    return new Question(name, name, network, List.of(labels), grammar.toString(), flags);
  }

  private static double rounded(double value) {
    return Math.round(1e3 * value) / 1e3;
  }
}
