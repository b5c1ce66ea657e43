package dev.espalier.read.labels;

import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.table.InputFile;
import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.List;

/** Reads gene sets from GMT, GAF, a table of genes and sets, or a bare list as one set. */
public final class GeneSetReader {
  private GeneSetReader() {}

  public static GeneSetFile read(Location location) {
    return read(location, KnownNames.NONE);
  }

  /** The same where some names are known to be genes, which shows where the file has its own. */
  public static GeneSetFile read(Location location, KnownNames known) {
    try (InputFile file = InputFile.open(location)) {
      LabelInput input = LabelInput.ofSets(file.table(), file.contentName(), known);
      return LabelFormat.of(file, input).codec().readSets(input);
    }
  }

  /** The same for a network, with the genes translated as its own names were. */
  public static GeneSetFile read(Location location, NetworkFile network) {
    return read(location, KnownNames.of(network.network(), network.names()), network.names());
  }

  public static GeneSetFile read(Location location, KnownNames known, NameMap names) {
    GeneSetFile file = read(location, known);
    List<GeneSet> sets = new ArrayList<>();
    for (GeneSet set : file.sets().sets()) {
      List<String> members = set.members().stream().map(names::translate).toList();
      sets.add(new GeneSet(set.name(), set.description(), members));
    }
    return new GeneSetFile(new GeneSets(sets), file.source(), file.layout(), file.warnings());
  }
}
