package dev.espalier.read.table;

import java.util.List;
import java.util.Locale;

/** What a column of a plain table can mean, and what headers call it. */
public enum Column {
  SOURCE("from", "sourcenode", "regulator", "bait"),
  TARGET("to", "targetnode", "prey"),
  VERTEX("gene", "node", "protein", "name", "symbol", "genesymbol", "genename", "geneid", "id"),
  LABEL("labels", "stage", "class", "category", "group"),
  WEIGHT("weights", "edgeweight", "score", "confidence", "reliability", "probability"),
  TYPE("edgetype", "interaction", "interactiontype");

  public static final List<Column> OF_NETWORK = List.of(SOURCE, TARGET, WEIGHT, TYPE);
  public static final List<Column> OF_LABELS = List.of(VERTEX, LABEL, WEIGHT);

  /** Words that head a column of names, as in "Gene A" or "protein_2". */
  static final List<String> NAME_WORDS =
      List.of(
          "gene",
          "protein",
          "node",
          "vertex",
          "interactor",
          "partner",
          "symbol",
          "name",
          "uniprot",
          "entrez",
          "source",
          "target");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> synonyms;

  Column(String... synonyms) {
    this.synonyms = List.of(synonyms);
  }

  boolean isNamed(String heading) {
    return toString().equals(plain(heading));
  }

  public boolean isMeantBy(String heading) {
    return isNamed(heading) || synonyms.contains(plain(heading));
  }

  /** Whether the cell means one of the columns. */
  public static boolean isKnown(String cell, List<Column> columns) {
    for (Column column : columns) {
      if (column.isMeantBy(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the cell means one of the columns, or could head a column of names. */
  public static boolean readsAsHeading(String cell, List<Column> columns) {
    String plain = plain(cell);
    for (String word : NAME_WORDS) {
      if (plain.contains(word)) {
        return true;
      }
    }
    return isKnown(cell, columns);
  }

  /** The columns as a header, for messages. */
  static String listed(List<Column> columns) {
    return String.join(", ", columns.stream().map(Column::toString).toList());
  }

  /** The heading in lower case, with its letters and digits only. */
  public static String plain(String heading) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < heading.length(); i++) {
      if (Character.isLetterOrDigit(heading.charAt(i))) {
        plain.append(Character.toLowerCase(heading.charAt(i)));
      }
    }
    return plain.toString();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
