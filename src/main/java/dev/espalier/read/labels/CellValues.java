package dev.espalier.read.labels;

import dev.espalier.base.Words;
import dev.espalier.read.table.FirstRows;
import dev.espalier.read.table.NumberStyle;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Splits the cells of a column that lists several genes or terms in one, as in "BBB2;CCC3". */
final class CellValues {
  private static final char NONE = 0;

  private final TableColumn column;
  private final KnownNames known;
  private final boolean ofGenes;
  private final Set<Character> separators = new LinkedHashSet<>();
  private int splitCells;
  private String example = "";

  private CellValues(TableColumn column, KnownNames known, boolean ofGenes) {
    this.column = column;
    this.known = known;
    this.ofGenes = ofGenes;
  }

  /** Semicolons and commas part genes. Other marks do if most cells then hold several vertices. */
  static CellValues ofGenes(TableColumn column, KnownNames known) {
    CellValues values = new CellValues(column, known, true);
    values.separators.addAll(List.of(';', ','));
    List<String> cells = column.profile().values();
    for (char mark : new char[] {'|', '/', ' '}) {
      int lists = 0;
      for (String cell : cells) {
        lists +=
            cell.indexOf(mark) > 0 && !known.has(cell) && known.count(parts(cell, mark)) > 1
                ? 1
                : 0;
      }
      if (2 * lists >= cells.size() && lists > 0) {
        values.separators.add(mark);
      }
    }
    return values;
  }

  /** A mark parts labels if the parts are terms, or if one of them is also in another cell. */
  static CellValues ofLabels(TableColumn column) {
    CellValues values = new CellValues(column, KnownNames.NONE, false);
    Set<String> cells = new HashSet<>(column.profile().values());
    for (char mark : new char[] {';', '|', ',', ' '}) {
      if (partsLabels(cells, mark)) {
        values.separators.add(mark);
      }
    }
    return values;
  }

  /** The cell's values; the cell itself if it is one, or is empty. */
  List<String> of(String cell) {
    char mark = NONE;
    for (char separator : separators) {
      mark = mark == NONE && cell.indexOf(separator) >= 0 ? separator : mark;
    }
    List<String> parts = mark == NONE || known.has(cell) ? List.of() : parts(cell, mark);
    if (parts.isEmpty() || (ofGenes && !areNames(parts))) {
      return List.of(cell);
    }
    example = splitCells++ == 0 ? cell : example;
    return parts;
  }

  /** Says what was split, once all cells have been. */
  List<String> notes() {
    return splitCells == 0
        ? List.of()
        : List.of(
            String.format(
                "%s split into several %s, such as %s.",
                Words.count(splitCells, "cell was", "cells were"),
                ofGenes ? "genes" : "labels",
                Words.excerpt(example)));
  }

  /** Warns of labels that look like lists, but gave no evidence of it. */
  List<String> warnings(String file) {
    if (!ofGenes && !separators.contains(';')) {
      for (String cell : column.profile().values()) {
        if (cell.indexOf(';') > 0) {
          return List.of(
              file
                  + ": "
                  + Words.excerpt(cell)
                  + " is read as one label. If it is several, give each a row.");
        }
      }
    }
    return List.of();
  }

  private static boolean partsLabels(Set<String> cells, char mark) {
    List<String> lists = new ArrayList<>();
    for (String cell : cells) {
      if (cell.indexOf(mark) >= 0) {
        lists.add(cell);
      }
    }
    Set<String> seen = new HashSet<>();
    boolean terms = !lists.isEmpty();
    boolean recurs = false;
    boolean prose = mark == ' ';
    for (String cell : lists) {
      // "Transcription, DNA-templated" is one name, and "1,5" may be a number.
      prose |= mark == ',' && (cell.contains(" ") || NumberStyle.isNumber(cell));
      List<String> parts = parts(cell, mark);
      for (String part : new LinkedHashSet<>(parts)) {
        terms &= KnownNames.isTerm(part);
        // A bar also joins a source to a name, as in "KEGG|Apoptosis".
        recurs |= cells.contains(part) || (mark != '|' && !seen.add(part));
      }
    }
    return terms || (recurs && !prose);
  }

  /** "PIP2;1" and "1,3-bisphosphoglycerate" are single names. */
  private boolean areNames(List<String> parts) {
    int numbers = 0;
    for (String part : parts) {
      if (part.contains(" ") || (part.length() == 1 && !known.has(part))) {
        return false;
      }
      numbers += FirstRows.isRowNumber(part) ? 1 : 0;
    }
    return numbers == 0 || numbers == parts.size();
  }

  private static List<String> parts(String cell, char mark) {
    List<String> parts = new ArrayList<>();
    for (int from = 0, to; from <= cell.length(); from = to + 1) {
      to = cell.indexOf(mark, from) < 0 ? cell.length() : cell.indexOf(mark, from);
      String part = cell.substring(from, to).strip();
      if (!part.isEmpty()) {
        parts.add(part);
      }
    }
    return parts;
  }
}
