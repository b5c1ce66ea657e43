package dev.espalier.read.labels;

import dev.espalier.base.InputException;
import dev.espalier.read.labels.Heading.Meaning;
import dev.espalier.read.table.CheckedRows;
import dev.espalier.read.table.NamePool;
import dev.espalier.read.table.Spreadsheets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Goes through the rows of a table gene by gene, and counts those that it leaves out. A download
 * may have a few rows that cannot be used. In a table that the user wrote, each is an error.
 */
final class GeneRows {
  /** Reads the other cells of a row, and throws an {@link InputException} if it cannot. */
  interface Action {
    void accept(int row, List<String> genes);
  }

  /** One row in so many may be unusable. With more, the table was probably misunderstood. */
  private static final int ROWS_PER_FAULT = 20;

  private final LoadedTable table;
  private final boolean strict;
  private final NamePool kept;
  private final List<TableColumn> decoyMarks;
  private final Map<TableColumn, CellValues> splitters = new LinkedHashMap<>();
  private final Set<String> names = new LinkedHashSet<>();
  private final BitSet unnamed = new BitSet();
  private final BitSet decoys = new BitSet();
  private final BitSet faulty = new BitSet();
  private String firstFault = "";

  GeneRows(LoadedTable table, boolean strict) {
    this.table = table;
    this.strict = strict;
    kept = new NamePool(problem -> new InputException(table.table.name() + ": " + problem));
    decoyMarks = table.meaning(Meaning.DECOY);
  }

  /** Hands on each row that names genes in this column. */
  void forEach(TableColumn column, Action action) {
    CellValues values =
        splitters.computeIfAbsent(
            column, unused -> CellValues.ofGenes(column, table.input.known()));
    for (int row = 0; row < table.rows(); row++) {
      List<String> genes = List.of();
      try {
        table.requireCell(row, column);
        if (isUnnamed(row, column)) {
          unnamed.set(row);
        } else if (isDecoy(row)) {
          decoys.set(row);
        } else {
          genes = checked(row, values.of(column.cell(row)));
          action.accept(row, genes);
        }
      } catch (InputException e) {
        leaveOut(row, e);
      }
      for (String gene : genes) {
        names.add(kept.ofEntry(gene));
      }
    }
    if (names.isEmpty()) {
      throw table.refusal("no row has a gene in " + column + ".").error();
    }
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (CellValues values : splitters.values()) {
      notes.addAll(values.notes());
    }
    return notes;
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(table.table.warnings());
    warn(unnamed, "name no gene, and were left out.", warnings);
    warn(decoys, "are marked as decoys or contaminants, and were left out.", warnings);
    warn(faulty, "cannot be used, and were left out. The first: " + firstFault, warnings);
    warnings.addAll(Spreadsheets.dateWarning(table.table.name(), names));
    return warnings;
  }

  private boolean isUnnamed(int row, TableColumn column) {
    String cell = column.cell(row);
    if (strict && !table.hasHeader && cell.isEmpty()) {
      throw table.error(
          row,
          table.quoted(row) + " has no vertex. Fill it in, or start the line with # to skip it.");
    }
    return cell.isEmpty()
        || (!strict && (cell.equals("-") || cell.equals("---") || Spreadsheets.isError(cell)));
  }

  private boolean isDecoy(int row) {
    for (TableColumn mark : decoyMarks) {
      if (mark.cell(row).equals("+")) {
        return true;
      }
    }
    return false;
  }

  private List<String> checked(int row, List<String> genes) {
    for (String gene : genes) {
      String fault = CheckedRows.faultOf(gene);
      if (fault != null) {
        throw table.error(row, "the vertex " + fault);
      }
    }
    return genes;
  }

  private void leaveOut(int row, InputException fault) {
    faulty.set(row);
    firstFault = firstFault.isEmpty() ? String.valueOf(fault.getMessage()) : firstFault;
    if (strict
        || table.rows() < 3
        || faulty.cardinality() > Math.max(1, table.rows() / ROWS_PER_FAULT)) {
      throw new InputException(firstFault, fault);
    }
  }

  private void warn(BitSet rows, String what, List<String> warnings) {
    if (!rows.isEmpty()) {
      warnings.add(
          String.format(
              "%s: %d of %d rows %s", table.table.name(), rows.cardinality(), table.rows(), what));
    }
  }
}
