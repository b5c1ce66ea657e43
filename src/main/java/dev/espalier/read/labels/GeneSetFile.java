package dev.espalier.read.labels;

import dev.espalier.network.GeneSets;
import dev.espalier.read.table.TableLayout;
import dev.espalier.store.Source;
import java.util.List;

/**
 * Gene sets, and the file that they came from.
 *
 * @param warnings what was left out, or what the user may not have meant
 */
public record GeneSetFile(GeneSets sets, Source source, TableLayout layout, List<String> warnings) {
  public GeneSetFile {
    warnings = List.copyOf(warnings);
  }
}
