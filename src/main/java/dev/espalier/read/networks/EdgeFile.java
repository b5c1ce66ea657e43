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
 * @param idleFlags for each flag that means nothing for such a file, what it is for
 */
public record EdgeFile(
    Source source,
    TableLayout layout,
    Dropped dropped,
    List<String> notes,
    List<String> warnings,
    List<String> idleFlags) {
  public EdgeFile {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
  }

  public EdgeFile(
      Source source,
      TableLayout layout,
      Dropped dropped,
      List<String> notes,
      List<String> warnings) {
    this(source, layout, dropped, notes, warnings, List.of());
  }

  EdgeFile ignoring(List<String> flags) {
    return new EdgeFile(source, layout, dropped, notes, warnings, List.copyOf(flags));
  }
}
