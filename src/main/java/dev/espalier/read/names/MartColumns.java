package dev.espalier.read.names;

import dev.espalier.read.table.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The columns of one species in an export of Ensembl's BioMart, which has several if it lists
 * homologs.
 *
 * @param ids of genes, transcripts and proteins
 * @param name the column of the genes' names, or -1
 */
public record MartColumns(List<Integer> ids, int name) {
  /** The web site's headings, then biomaRt's. A last digit marks the second of two linked sets. */
  private static final Pattern HEADING =
      Pattern.compile(
          "(?:query)?(.*?)(?:(?:proteinortranscript|gene|transcript|protein|exon)stableid(?:version)?"
              + "|ensembl(?:gene|transcript|peptide)(?:id)?"
              + "|((?:associated|external)?genename|(?:hgnc|mgi)symbol))(1?)");

  /** The columns of each species; none if the header is not BioMart's. */
  public static List<MartColumns> of(List<String> headings) {
    Map<String, List<Integer>> ids = new LinkedHashMap<>();
    Map<String, Integer> names = new LinkedHashMap<>();
    for (int i = 0; i < headings.size(); i++) {
      Matcher parts = HEADING.matcher(Column.plain(headings.get(i)));
      if (parts.matches()) {
        String species = (parts.group(1) + parts.group(3)).replace("ensembl", "");
        if (parts.group(2) == null) {
          ids.computeIfAbsent(species, unused -> new ArrayList<>()).add(i);
        } else {
          names.putIfAbsent(species, i);
        }
      }
    }
    names.keySet().forEach(species -> ids.putIfAbsent(species, List.of()));
    boolean exported = headings.stream().map(Column::plain).anyMatch(MartColumns::showsMart);
    List<MartColumns> all = new ArrayList<>();
    ids.forEach((species, own) -> all.add(new MartColumns(own, names.getOrDefault(species, -1))));
    return exported ? all : List.of();
  }

  /** All that name a gene of the species. */
  public List<Integer> columns() {
    List<Integer> columns = new ArrayList<>(ids);
    if (name >= 0) {
      columns.add(name);
    }
    return columns;
  }

  private static boolean showsMart(String heading) {
    return heading.contains("stableid")
        || heading.contains("homolog")
        || heading.contains("ensemblgene");
  }
}
