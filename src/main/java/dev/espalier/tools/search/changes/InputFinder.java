package dev.espalier.tools.search.changes;

import dev.espalier.grammar.BuiltIn;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.table.TableSource;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import dev.espalier.tools.search.result.StoredReading;
import dev.espalier.tools.search.result.StoredSearch;
import java.util.List;
import java.util.Optional;

/** Reads as many of a stored search's inputs as can be found, as the search read them. */
final class InputFinder {
  private static final String WHOSE = "The new search's ";
  private static final String LABELS = "labels";
  private static final String GRAMMAR = "grammar";

  private final StoredSearch result;
  private final MovedInputs moved;
  private final StoredFiles files;

  private InputFinder(StoredSearch result, MovedInputs moved) {
    this.result = result;
    this.moved = moved;
    files = new StoredFiles(result);
  }

  static AvailableInputs gather(StoredSearch result, MovedInputs moved) {
    return new InputFinder(result, moved).gather();
  }

  private AvailableInputs gather() {
    StoredNetwork stored = new StoredNetwork(result, moved);
    Optional<String> lack = stored.lack();
    if (lack.isPresent()) {
      return AvailableInputs.none(WHOSE + lack.get());
    }
    NetworkFile networkFile = stored.read();
    Network network = networkFile.network();
    Optional<Labels> labels =
        files.find(LABELS, moved.labels()).map(found -> readLabels(found, networkFile));
    if (labels.isEmpty()) {
      return AvailableInputs.networkOnly(network, WHOSE + files.lack(LABELS));
    }
    Optional<Grammar> grammar = grammar(labels.get());
    if (grammar.isPresent()) {
      return AvailableInputs.of(
          network,
          labels.get(),
          grammar.get(),
          result.options().query(),
          result.options().constraints());
    }
    return AvailableInputs.networkOnly(
        network,
        result.inputs(GRAMMAR).isEmpty()
            ? "This release has no built-in grammar " + result.options().grammar() + "."
            : WHOSE + files.lack(GRAMMAR));
  }

  private Labels readLabels(List<Location> found, NetworkFile network) {
    Labelling labelling =
        LabelReader.mergeAgain(
            found.stream().map(TableSource::of).toList(),
            network,
            StoredReading.of(result).labels());
    files.verify(LABELS, labelling.files().stream().map(LabelFile::source).toList());
    return labelling.labels();
  }

  private Optional<Grammar> grammar(Labels labels) {
    if (result.rules().isPresent()) {
      return result.rules().map(rules -> Grammar.parse(rules, result.options().grammar()));
    }
    return result.inputs(GRAMMAR).isEmpty()
        ? BuiltIn.named(result.options().grammar()).map(builtIn -> builtIn.grammar(labels.names()))
        : files.find(GRAMMAR, moved.grammar().stream().toList()).map(this::readGrammar);
  }

  private Grammar readGrammar(List<Location> found) {
    try (TextFile file = TextFile.open(found.get(0))) {
      Grammar grammar = Grammar.parse(file.readRest(), file.name());
      files.verify(GRAMMAR, List.of(file.source()));
      return grammar;
    }
  }
}
