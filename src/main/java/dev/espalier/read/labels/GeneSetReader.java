package dev.espalier.read.labels;

import dev.espalier.network.GeneSets;
import dev.espalier.network.GeneSets.GeneSet;
import dev.espalier.read.names.NameMap;
import dev.espalier.read.table.InputFile;
import dev.espalier.read.table.Table;
import dev.espalier.store.Location;
import java.util.ArrayList;
import java.util.List;

/** Reads gene sets from GMT, GAF, a table {@code gene, set}, or a bare list as one set. */
public final class GeneSetReader {
  private GeneSetReader() {}

  public static GeneSetFile read(Location location) {
    try (InputFile file = InputFile.open(location)) {
      Table table = file.table();
      return LabelFormat.of(file, table).codec().readSets(table);
    }
  }

  /** The same with the genes translated. */
  public static GeneSetFile read(Location location, NameMap names) {
    GeneSetFile file = read(location);
    List<GeneSet> sets = new ArrayList<>();
    for (GeneSet set : file.sets().sets()) {
      List<String> members = set.members().stream().map(names::translate).toList();
      sets.add(new GeneSet(set.name(), set.description(), members));
    }
    return new GeneSetFile(new GeneSets(sets), file.source(), file.layout(), file.warnings());
  }
}
