package dev.espalier.tools.search;

import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.networks.NetworkReader;
import dev.espalier.read.table.TableSource;
import dev.espalier.tools.search.request.SearchInputs;
import java.util.List;

/**
 * Reads a search's inputs, afresh each time. It holds nothing open, and starts no Spark of its own.
 */
public record InputReader(
    List<TableSource> networks,
    NetworkOptions reading,
    List<TableSource> labels,
    LabelOptions labelOptions,
    GrammarChoice grammar) {
  public InputReader {
    networks = List.copyOf(networks);
    labels = List.copyOf(labels);
  }

  SearchInputs read() {
    // The grammar goes first, so that a typing error does not wait for a large network.
    GrammarChoice.Loaded rules = grammar.loader().get();
    NetworkFile networkFile = NetworkReader.read(networks, reading);
    Labelling labelling =
        LabelReader.merge(labels, networkFile.network(), labelOptions, networkFile.names());
    return new SearchInputs(
        networkFile,
        labelling,
        rules.forLabels().apply(labelling.labels().names()),
        rules.source());
  }
}
