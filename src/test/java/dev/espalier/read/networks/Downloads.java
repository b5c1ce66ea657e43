package dev.espalier.read.networks;

import java.util.Collections;
import java.util.List;

/** Small invented files in the shapes of the databases' downloads. */
public final class Downloads {
  static final String STRING_LINKS =
      """
      protein1 protein2 experimental textmining combined_score
      9606.P1 9606.P2 0 300 700
      9606.P2 9606.P1 0 300 700
      9606.P2 9606.P3 1 0 150
      """;

  static final String STRING_WEB =
      tabs(
          """
          #node1,node2,node1_string_id,node2_string_id,homology,combined_score
          A,B,9606.P1,9606.P2,0,0.7
          B,C,9606.P2,9606.P3,0.1,1
          """);

  static final String BIOGRID =
      tabs(
          """
          #BioGRID Interaction ID,Official Symbol Interactor A,Official Symbol Interactor B,\
          Experimental System,Experimental System Type,Organism ID Interactor A,\
          Organism ID Interactor B,Score,Qualifications
          1,A,B,Two-hybrid,physical,9606,9606,-,"weak" binding
          2,B,C,Negative Genetic,genetic,9606,9606,-2.5,"unclosed
          3,C,nef,Two-hybrid,physical,9606,11676,-,-
          4,A,D,Affinity Capture-RNA,physical,9606,9606,-,-
          5,A,-,Two-hybrid,physical,9606,9606,-,-
          """);

  static final String HIPPIE =
      """
      A_HUMAN\t1\tB_HUMAN\t2\t0.76\texperiments:in vivo,Two-hybrid;pmids:1,2;sources:X
      \t3\tB_HUMAN\t2\t0.5\tpmids:3
      """;

  static final String HURI =
      "Ensembl_gene_id_a\tEnsembl_gene_id_b\tin_screen_1\nENSG1\tENSG2\t0\nENSG2\tENSG3\t1\n";

  static final String BIOPLEX =
      tabs(
          """
          "GeneA","GeneB","UniprotA","UniprotB","SymbolA","SymbolB","pW","pNI","pInt"
          "1","2","P1-2","UNKNOWN","A","B",1e-10,0.25,7.5e-1
          """);

  static final String OMNIPATH =
      tabs(
          """
          source,target,source_genesymbol,target_genesymbol,is_directed,is_stimulation,is_inhibition
          P1,P2,A,B,1,1,0
          P2,P3,B,C,True,True,True
          P4,P3,D,C,False,False,False
          COMPLEX:P1_P2,P4,A_B,D,1,0,0
          """);

  static final String SIGNOR =
      """
      ENTITYA;TYPEA;ENTITYB;TYPEB;EFFECT;TAX_ID;SENTENCE;SCORE
      A;protein;B;protein;"up-regulates activity";10090;"It binds; it acts.";0.9
      "the drug";chemical;A;protein;down-regulates;9606;;0.8
      B;protein;B/C;complex;"form complex";-1;;0.5
      """;

  static final String SIGNOR_SERVICE =
      tabs(
          """
          A,protein,P1,UNIPROT,B,protein,P2,UNIPROT,up-regulates,,,,9606,,,,,,,,,1,t,,,"It acts,SIGNOR-1,0.9,
          D,chemical,C1,ChEBI,A,protein,P1,UNIPROT,down-regulates,,,,-1,,,,,,,,,2,f,,,,SIGNOR-2,0.8,
          """);

  static final String HIPPIE_MITAB =
      tabs(
          """
          ID Interactor A,ID Interactor B,Alt IDs Interactor A,Alt IDs Interactor B,\
          Aliases Interactor A,Aliases Interactor B,Interaction Detection Methods,\
          Publication 1st Author,Publication Identifiers,Taxid Interactor A,Taxid Interactor B,\
          Interaction Types,Source Databases,Interaction Identifiers,Confidence Value,\
          Presence In Other Species,Gene Name Interactor A,Gene Name Interactor B
          entrez gene:1,entrez gene:2,-,-,-,-,MI:0018(two hybrid),-,-,taxid:9606,taxid:9606,-,-,-,0.76,,A,B
          entrez gene:1,-,-,uniprotkb:C_HUMAN,-,-,-,-,-,taxid:9606,taxid:9606,-,-,-,0.5,,A,
          """);

  static final String SIF = "A pp B C\nD\nC pd A\n";

  static final String MITAB =
      mitab(46, "1=uniprotkb:P1", "5=uniprotkb:X(gene name synonym)|uniprotkb:A(gene name)")
          + mitab(46, "1=uniprotkb:P3", "46=psi-mi:\"MI:2241\"(down-regulates activity)");

  public static final List<String> ALL =
      List.of(
          STRING_LINKS,
          STRING_WEB,
          BIOGRID,
          HIPPIE,
          HURI,
          BIOPLEX,
          OMNIPATH,
          SIGNOR,
          SIGNOR_SERVICE,
          SIF,
          MITAB,
          HIPPIE_MITAB);

  private Downloads() {}

  /** A row of that width between P1 and P2, in which some cells are set, as in "36=true". */
  static String mitab(int width, String... changes) {
    String[] cells = Collections.nCopies(width, "-").toArray(new String[0]);
    cells[0] = "uniprotkb:P1";
    cells[1] = "uniprotkb:P2|intact:EBI-2";
    cells[6] = "psi-mi:\"MI:0018\"(two hybrid)";
    cells[9] = "taxid:9606(human)";
    cells[10] = "taxid:9606(Homo sapiens)";
    for (String change : changes) {
      String[] parts = change.split("=", 2);
      cells[Integer.parseInt(parts[0]) - 1] = parts[1];
    }
    return String.join("\t", cells) + "\n";
  }

  private static String tabs(String commas) {
    return commas.replace(',', '\t');
  }
}
