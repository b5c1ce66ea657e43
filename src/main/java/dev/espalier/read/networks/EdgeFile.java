package dev.espalier.read.networks;

import dev.espalier.read.table.TableLayout;
import dev.espalier.store.Source;
import java.util.List;

/**
 * How one network file was read.
 *
 * @param dropped the rows that gave no edge; self-loops and repeats are not among them
 * @param notes what the summary should say of it, in sentences
 * @param warnings what the user may not have meant
 */
public record EdgeFile(
    Source source, TableLayout layout, Dropped dropped, List<String> notes, List<String> warnings) {
  public EdgeFile {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }
}
