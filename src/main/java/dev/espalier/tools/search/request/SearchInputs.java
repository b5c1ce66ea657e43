package dev.espalier.tools.search.request;

import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.store.RunInputs;
import dev.espalier.store.Source;
import dev.espalier.tool.NetworkRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Everything that a search has read.
 *
 * @param grammarSource empty for a built-in grammar
 */
public record SearchInputs(
    NetworkFile networkFile,
    Labelling labelling,
    Grammar grammar,
    Optional<Source> grammarSource,
    RequiredVertices required) {
  public Network network() {
    return networkFile.network();
  }

  public Labels labels() {
    return labelling.labels();
  }

  /** The names that matched nothing, in any of the inputs. */
  public List<UnmatchedNames.Miss> misses() {
    List<UnmatchedNames.Miss> misses = new ArrayList<>(labelling.misses());
    misses.addAll(networkFile.matches().misses());
    return List.copyOf(misses);
  }

  /** Returns what the user may not have meant, in any of the inputs. */
  public List<String> findWarnings() {
    List<String> warnings = new ArrayList<>(networkFile.warnings());
    warnings.addAll(labelling.warnings());
    warnings.addAll(required.warnings());
    warnings.addAll(grammar.warnings());
    warnings.addAll(grammar.warnings(network(), labels()));
    return List.copyOf(warnings);
  }

  public RunInputs files() {
    return NetworkRequest.inputs(networkFile)
        .add("labels", labelling.files().stream().map(LabelFile::source).toList())
        .add("grammar", grammarSource)
        .add("require", required.sources());
  }
}
