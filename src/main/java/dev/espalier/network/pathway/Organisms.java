package dev.espalier.network.pathway;

import java.util.List;

/** Lets KEGG's codes, scientific names and common names stand for each other. */
public final class Organisms {
  private record Organism(String code, String species, String common, boolean entrez) {}

  private static final List<Organism> KNOWN =
      List.of(
          new Organism("hsa", "Homo sapiens", "human", true),
          new Organism("mmu", "Mus musculus", "mouse", true),
          new Organism("rno", "Rattus norvegicus", "rat", true),
          new Organism("ptr", "Pan troglodytes", "chimpanzee", true),
          new Organism("mcc", "Macaca mulatta", "macaque", true),
          new Organism("bta", "Bos taurus", "cow", true),
          new Organism("ssc", "Sus scrofa", "pig", true),
          new Organism("cfa", "Canis familiaris", "dog", true),
          new Organism("gga", "Gallus gallus", "chicken", true),
          new Organism("xla", "Xenopus laevis", "frog", true),
          new Organism("dre", "Danio rerio", "zebrafish", true),
          new Organism("dme", "Drosophila melanogaster", "fly", false),
          new Organism("aga", "Anopheles gambiae", "mosquito", false),
          new Organism("cel", "Caenorhabditis elegans", "worm", false),
          new Organism("ath", "Arabidopsis thaliana", "arabidopsis", false),
          new Organism("sce", "Saccharomyces cerevisiae", "yeast", false),
          new Organism("pfa", "Plasmodium falciparum", "plasmodium", false),
          new Organism("eco", "Escherichia coli", "E. coli", false),
          new Organism("bsu", "Bacillus subtilis", "B. subtilis", false));

  private Organisms() {}

  /** KEGG's code for the name, or the name itself if it is not a known one. */
  public static String code(String name) {
    for (Organism organism : KNOWN) {
      if (name.equalsIgnoreCase(organism.code)
          || name.equalsIgnoreCase(organism.species)
          || name.equalsIgnoreCase(organism.common)) {
        return organism.code;
      }
    }
    return name;
  }

  /** Whether KEGG's ids for the genes of that organism are known to be their Entrez ids. */
  public static boolean hasEntrezIds(String code) {
    for (Organism organism : KNOWN) {
      if (organism.code.equals(code)) {
        return organism.entrez;
      }
    }
    return false;
  }
}
