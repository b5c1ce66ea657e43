package dev.espalier.network.pathway;

import java.util.List;
import java.util.Locale;

/** The form in which names of genes are compared. */
public final class GeneNames {
  /** What KEGG's and other conversion tables put before an id. */
  private static final List<String> DATABASES =
      List.of("NCBI-GENEID:", "NCBIGENE:", "ENTREZ:", "UP:", "UNIPROT:");

  private GeneNames() {}

  /** The name in capitals, without the prefix of a database. */
  public static String key(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    for (String database : DATABASES) {
      if (upper.startsWith(database)) {
        return upper.substring(database.length());
      }
    }
    return upper;
  }

  /** A KEGG id without its organism, which is often an Entrez id. Other names stay as they are. */
  public static String withoutOrganism(String id) {
    int colon = id.indexOf(':');
    boolean coded = colon >= 2 && colon <= 4;
    for (int at = 0; coded && at < colon; at++) {
      coded = id.charAt(at) >= 'a' && id.charAt(at) <= 'z';
    }
    return coded ? id.substring(colon + 1) : id;
  }
}
