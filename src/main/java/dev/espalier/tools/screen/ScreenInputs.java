package dev.espalier.tools.screen;

import dev.espalier.base.InputException;
import dev.espalier.base.Words;
import dev.espalier.grammar.DataOutline;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.GeneSets;
import dev.espalier.network.Network;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.GeneSetFile;
import dev.espalier.read.labels.GeneSetReader;
import dev.espalier.read.names.NameMatcher;
import dev.espalier.read.names.UnmatchedNames.Miss;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.Location;
import dev.espalier.store.RunInputs;
import dev.espalier.store.Source;
import dev.espalier.tool.NetworkRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Everything that a screen has read.
 *
 * @param grammarSource empty for a built-in grammar
 * @param misses the genes that are not in the network
 */
record ScreenInputs(
    NetworkFile networkFile,
    GeneSetFile hits,
    GeneSetFile sets,
    Grammar grammar,
    Optional<Source> grammarSource,
    List<Miss> misses,
    List<String> warnings) {
  private static final int EXAMPLES = 3;

  /** Reads the grammar first, so that a typing error does not wait for a large network. */
  static ScreenInputs read(
      GrammarChoice choice, NetworkRequest request, Location hitFile, Location setFile) {
    GrammarChoice.Loaded rules = choice.loader().get();
    NetworkFile networkFile = request.read();
    Network network = networkFile.network();
    Grammar grammar = rules.forData(DataOutline.of(PairSearches.LABELS, network.types()));
    GeneSetFile hits = GeneSetReader.read(hitFile, networkFile);
    GeneSetFile sets = GeneSetReader.read(setFile, networkFile);
    List<String> warnings = new ArrayList<>(networkFile.warnings());
    warnings.addAll(grammar.warnings());
    warnings.addAll(grammar.labelWarnings(PairSearches.LABELS));
    warnings.addAll(grammar.networkWarnings(network));
    warnings.addAll(grammar.directionWarnings(network));
    List<String> vertices = network.names();
    NameMatcher matcher = new NameMatcher(vertices);
    List<Miss> misses = new ArrayList<>();
    for (GeneSetFile file : List.of(hits, sets)) {
      String name = file.source().name();
      List<String> absent = absent(file.sets(), network);
      List<String> hints = matcher.hints("the network's", absent);
      if (absent.size() == file.sets().genes().size()) {
        throw noneMatch(name, absent, vertices, hints);
      }
      warnings.addAll(file.warnings());
      hints.forEach(hint -> warnings.add(name + ": " + hint));
      absent.forEach(gene -> misses.add(new Miss(gene, name, matcher.near(gene))));
    }
    return new ScreenInputs(
        networkFile,
        hits,
        sets,
        grammar,
        rules.source(),
        List.copyOf(misses),
        List.copyOf(warnings));
  }

  Network network() {
    return networkFile.network();
  }

  RunInputs files() {
    return NetworkRequest.inputs(networkFile)
        .add("hits", hits.source())
        .add("sets", sets.source())
        .add("grammar", grammarSource);
  }

  /** What was read and matched. */
  List<String> summary() {
    return List.of(
        "Network: " + networkFile.summary(),
        "Hits:    " + matched(hits.sets(), "list"),
        "Sets:    " + matched(sets.sets(), "set"));
  }

  private String matched(GeneSets all, String noun) {
    int genes = all.genes().size();
    return Words.count(all.size(), noun)
        + ". Of their "
        + genes
        + " genes, "
        + (genes - absent(all, network()).size())
        + " are in the network.";
  }

  private static List<String> absent(GeneSets sets, Network network) {
    return sets.genes().stream().filter(gene -> network.vertex(gene) < 0).toList();
  }

  private static InputException noneMatch(
      String file, List<String> genes, List<String> vertices, List<String> hints) {
    return new InputException(
        "No gene of "
            + file
            + " is in the network. It has names such as "
            + String.join(", ", genes.stream().limit(EXAMPLES).toList())
            + ", and the network has "
            + String.join(", ", vertices.stream().limit(EXAMPLES).toList())
            + ". "
            + String.join(" ", hints.isEmpty() ? List.of("Translate them with --map.") : hints));
  }
}
