package dev.espalier.tools.pathways;

import dev.espalier.network.pathway.Pathway;
import dev.espalier.store.Source;
import java.util.List;

/**
 * A pathway, and how its file was read.
 *
 * @param sha256 as in {@link Source#sha256}
 */
public record PathwayFile(Pathway pathway, String sha256, List<String> warnings) {
  public PathwayFile {
    warnings = List.copyOf(warnings);
  }
}
