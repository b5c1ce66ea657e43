package dev.espalier.bench;

import dev.espalier.testing.Modules;
import dev.espalier.testing.Modules.Optimum;
import dev.espalier.testing.Modules.Question;
import dev.espalier.testing.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The inputs of those parts that run on real and on generated data alike.
 *
 * @param cascade the search beside which many others are timed
 * @param questions searches for large modules, of which one is named {@code linkers}
 * @param optima what other methods have proven; none for generated data
 * @param functions thousands of gene sets
 * @param pathways those that a screen takes, with its {@code hits}
 * @param directed a network of activations and inhibitions
 * @param dense an undirected network, for motifs
 */
record BenchmarkData(
    Workload cascade,
    List<Question> questions,
    List<Optimum> optima,
    Path functions,
    Path pathways,
    Path hits,
    Path directed,
    Path dense) {

  static BenchmarkData real(Path shared) throws IOException {
    Path human = shared.resolve("data/human");
    return new BenchmarkData(
        Workload.named(shared, "interferon-9"),
        Modules.fieldQuestions(shared),
        Stream.concat(Modules.fieldOptima(shared).stream(), Modules.steinerOptima(shared).stream())
            .toList(),
        human.resolve("go-biological-process.gmt"),
        human.resolve("pathways-kegg.gmt"),
        human.resolve("virus-host.tsv"),
        human.resolve("signalling-directed.tsv"),
        human.resolve("interactome-biogrid.tsv"));
  }

  Question question(String name) {
    return questions.stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
  }
}
