package dev.espalier.tools.labels;

/** Names as the cells of a table that Espalier will read again. */
final class LabelCells {
  private LabelCells() {}

  /** Quotes a name that would otherwise begin a comment or a quotation. */
  static String of(String name) {
    return name.startsWith("#") || name.startsWith("\"")
        ? '"' + name.replace("\"", "\"\"") + '"'
        : name;
  }
}
