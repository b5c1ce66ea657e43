package dev.espalier.read.networks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.read.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables here, a slash stands for a line break. */
class EdgeColumnsTest {
  private static final NetworkOptions DIRECTED = NetworkOptions.DEFAULT.withDirected(true);

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          SUID,Betweenness,interaction,name/71,2.0,pp,A (pp) B/72,6.0,pd,B (x) (pd) C ! A>B 1.0 pp; B (x)>C 1.0 pd
          SUID,name,shared interaction,shared name/7,A (binds) B,binds,A (binds) B ! A>B 1.0 binds
          name,weight/A (binds) B,2/B (binds) C,3                     ! A>B 2.0 binds; B>C 3.0 binds
          Node1,Sign,Node2,Weight/A,1,B,8/B,-1,C,6                    ! A>B 8.0 activation; B>C 6.0 inhibition
          A 1 B/B -1 C                                                ! A>B 1.0 activation; B>C 1.0 inhibition
          source,target,effect/A,B,+/B,C,-                            ! A>B 1.0 activation; B>C 1.0 inhibition
          A pp B 0.5/B pd C 0.25                                      ! A>B 0.5 pp; B>C 0.25 pd
          A B Repression 2290982/A C Activation 1715778               ! A>B 1.0 Repression; A>C 1.0 Activation
          A B 0.9 D/C B 0.8 U                                         ! A>B 0.9 D; B-C 0.8 U
          from,to,directed/A,B,TRUE/C,B,FALSE                         ! A>B 1.0; B-C 1.0
          Gene1,Gene2,Direction,Score/A,B,<-,1/B,C,-|,2/C,D,-,3       ! B>A 1.0; B>C 2.0 inhibition; C-D 3.0
          symbol_a,entrez_a,symbol_b,entrez_b,score/A,701,B,702,2     ! A>B 2.0
          id,score,gene1,gene2/1,0.5,A,B/2,2,C,D                      ! A>B 0.5; C>D 2.0
          tf,target,source/A,B,TRRUST/C,D,TRRUST                      ! A>B 1.0; C>D 1.0
          substrate,site,kinase,score/B,S15,A,2                       ! A>B 2.0
          TF,target,importance/A,B,0.5/C,D,2.5                        ! A>B 0.5; C>D 2.5
          tf,confidence,target,mor/A,high,B,1/C,low,D,-1              ! A>B 1.0 activation; C>D 1.0 inhibition
          Source,Target,Type/A,B,Undirected/C,B,Directed              ! A-B 1.0 Undirected; C>B 1.0 Directed
          A D 1 x/B D 2 y                                             ! A>D 1.0 x; B>D 2.0 y
          regulator1 A 1 x/regulator2 B 2 y                           ! regulator1>A 1.0 x; regulator2>B 2.0 y
          row,col,weight/1,2,3/2,5,4                                  ! 1>2 3.0; 2>5 4.0
          1 2/1 3 0.5/2 3 2                                           ! 1>2 1.0; 1>3 0.5; 2>3 2.0
          src,dst/A,B/C,D                                             ! A>B 1.0; C>D 1.0
          V1,V2/TP53,MDM2                                             ! TP53>MDM2 1.0
          0,1,2/A,B,0.5/C,D,2.5                                       ! A>B 0.5; C>D 2.5
          1 A B 0.5/2 C D 2/3 E F 1                                   ! A>B 0.5; C>D 2.0; E>F 1.0
          1 2/2 3/3 4                                                 ! 1>2 1.0; 2>3 1.0; 3>4 1.0
          miR-1 7157/miR-2 4193                                       ! miR-1>7157 1.0; miR-2>4193 1.0
          "from","to"/"A",NA/NA,"D"/"B","NA"                          ! B>NA 1.0
          Partner_A ppi Partner_B/A ppi B/B ppi C                     ! A>B 1.0 ppi; B>C 1.0 ppi
          gene1 pp gene2/gene2 pp gene3                               ! gene1>gene2 1.0 pp; gene2>gene3 1.0 pp
          ,A,B,C/A,1,0.5,0/B,0,1,2/C,NA,0,1                           ! A>B 0.5; B>C 2.0
          Table S1/,A,,B/A,0,,2/B,0,,0                                ! A>B 2.0
          HLA.A X7157/HLA-A 0 3/7157 0 0                              ! HLA-A>7157 3.0
          A,B,C/0,2,0/2,0,0/0,0,0                                     ! A>B 2.0; B>A 2.0
          0 1 0/1 0 0/0 0 0                                           ! 1>2 1.0; 2>1 1.0
          item_id_a,item_id_b,mode,action,is_directional,a_is_acting,score/B,A,ptmod,inhibition,t,f,400/A,B,ptmod,inhibition,t,t,400/B,C,binding,,f,f,500 ! A>B 0.4 inhibition; B-C 0.5 undirected
          """)
  void readsWhatTheHeadingsOrTheValuesShow(String text, String arcs) {
    assertThat(Texts.arcs(read(text, DIRECTED))).containsExactlyInAnyOrder(arcs.split("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          source,target,direction/A,B,up                  ! "direction" is not used
          source,target,type,sign/A,B,pp,-1               ! "sign" is not used
          source,target,species/A,B,mouse                 ! several networks
          protein1,protein2,cost/A,B,0.2                  ! For costs, add --edge-factor -1
          A B 1/B C -1                                    ! looks like signs
          A B pp 123456/B C pd 234567                     ! column 4 with whole numbers
          ,a,b/A,0,2/B,0,0                                ! no column of their name
          A NA/B NA                                       ! --exclude NA
          ,A,B,C/A,0,2,3/B,2,0,4/C,3,4,0                  ! as with distances
          a,b,weight,c/A,B,1,X/C,D,1,Y                    ! ''
          """)
  void warnsOfWhatWouldChangeTheMeaning(String text, String warning) {
    String warnings = String.join("", read(text, DIRECTED).warnings());

    assertThat(warnings).contains(warning).matches(all -> all.isEmpty() == warning.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
          A B 0.5 0.1 x/B C 0.2 0.3 y                     ! --weight-column 3
          alpha,beta,gamma,corr/A,B,C,0.5/D,E,F,0.2       ! --source-column alpha --target-column gamma
          P,Q,R/A,B,1/C,D,2                               ! --source-column P --target-column Q
          A 1/B 2/C 1                                     ! --source-column 1 --target-column 2
          ,drug1,drug2/A,0.5,0/B,0,0.2                    ! --format matrix
          from,to,my score,score,confidence/A,B,1,2,3     ! --weight-column confidence
          """)
  void refusesWithAdviceThatWorks(String text, String offer) {
    assertThatThrownBy(() -> read(text, DIRECTED))
        .hasMessageContainingAll("The first rows are", offer)
        .satisfies(
            refusal -> {
              for (NetworkOptions options : offers(refusal.getMessage())) {
                assertThat(Texts.arcs(read(text, options))).isNotEmpty();
              }
            });
  }

  @Test
  void stopsAtPathwayCommonsTableOfVerticesWithOrWithoutFlags() {
    String text =
        "PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\tPATHWAY_NAMES/A\treacts-with\tB\t/"
            + "/PARTICIPANT\tPARTICIPANT_TYPE\tPARTICIPANT_NAME/A\tProteinReference\tA_HUMAN";
    Map<String, String> flags =
        Map.of("--source-column", "1", "--target-column", "3", "--type-column", "2");

    assertThat(Texts.arcs(read(text, DIRECTED))).containsExactly("A>B 1.0 reacts-with");
    assertThat(Texts.arcs(read(text, options(flags)))).containsExactly("A>B 1.0 reacts-with");
  }

  @Test
  void refusesAMatrixWithAFaultyCell() {
    assertThatThrownBy(() -> read(",A,B,C/A,0,high,0/B,1,0,2/C,0,2,0", DIRECTED))
        .hasMessageContainingAll("line 2", "high");
  }

  @Test
  void refusesAFlagThatNoFileCanObey() {
    assertThatThrownBy(() -> read("A B", options(Map.of("--drop", "genetic"))))
        .hasMessageContaining("--drop is for a database's download");
    assertThatThrownBy(() -> read("A B", options(Map.of("--network-sheet", "2"))))
        .hasMessageContaining("--network-sheet is for a workbook");
  }

  /** A table is read right, or else refused with the right reading among the offers. */
  @Test
  void neverMisreadsShuffledRenamedAndPaddedColumns() {
    int cases = Integer.getInteger("espalier.fuzz", 2000);
    int refused = 0;
    for (int seed = 0; seed < cases; seed++) {
      RandomTable table = new RandomTable(new Random(seed));
      try {
        table.check(read(table.text, DIRECTED));
      } catch (InputException e) {
        refused++;
        assertThat(offers(e.getMessage()))
            .as("%s%n%s", table.text, e.getMessage())
            .anyMatch(options -> table.isReadBy(options));
      }
    }
    assertThat(refused).isLessThan(cases / 4);
  }

  private record Decoy(String heading, IntFunction<String> cell) {}

  private static final class RandomTable {
    private static final String[][] ENDS = {
      {"source", "target"},
      {"From", "To"},
      {"Gene A", "Gene B"},
      {"node_1", "node_2"},
      {"kinase", "substrate"},
      {"alpha", "omega"},
      {"ID_interactor_A", "ID_interactor_B"}
    };

    final String text;
    private final Set<String> pairs = new TreeSet<>();
    private final Set<String> weighted = new TreeSet<>();

    RandomTable(Random random) {
      int rows = 6 + random.nextInt(70);
      String[] ends = ENDS[random.nextInt(ENDS.length)];
      boolean headed = random.nextInt(5) > 0;
      String prefix = List.of("GEN", "YAL0", "ENSG0000").get(random.nextInt(3));
      int[] parent = new int[rows];
      for (int row = 0; row < rows; row++) {
        parent[row] = row == 1 ? 1 : random.nextInt(row + 1);
        String pair = pair(prefix + parent[row], prefix + (row + 1));
        pairs.add(pair);
        weighted.add(pair + " " + (row + 0.5));
      }
      List<Decoy> columns =
          new ArrayList<>(
              List.of(
                  new Decoy("n", row -> Integer.toString(row + 1)),
                  new Decoy("SUID", row -> Integer.toString(5000 + 7 * row)),
                  new Decoy("selected", row -> row % 3 == 0 ? "true" : "false"),
                  new Decoy("cluster", row -> Integer.toString(row % 4)),
                  new Decoy("origin", row -> row % 2 == 0 ? "IntAct" : "MINT"),
                  new Decoy("remark", row -> "seen in screen " + row),
                  new Decoy("sign", row -> row % 2 == 0 ? "1" : "-1"),
                  new Decoy("betweenness", row -> row + ".125")));
      Collections.shuffle(columns, random);
      columns.subList(random.nextInt(4), columns.size()).clear();
      columns.add(new Decoy(ends[0], row -> prefix + parent[row]));
      columns.add(new Decoy(ends[1], row -> prefix + (row + 1)));
      String weight = List.of("weight", "Score", "strength").get(random.nextInt(3));
      columns.add(new Decoy(weight, row -> Double.toString(row + 0.5)));
      Collections.shuffle(columns, random);
      String mark = random.nextBoolean() ? "\t" : ",";
      List<String> lines = new ArrayList<>();
      for (int row = headed ? -1 : 0; row < rows; row++) {
        int at = row;
        lines.add(
            columns.stream()
                .map(column -> at < 0 ? column.heading : column.cell.apply(at))
                .collect(Collectors.joining(mark)));
      }
      text = String.join("\n", lines);
    }

    /** Weights may be left out, or be other numbers, only if a warning says so. */
    void check(NetworkFile file) {
      assertThat(edges(file, false)).as(text).isEqualTo(pairs);
      if (!edges(file, true).equals(weighted)) {
        assertThat(file.warnings()).as(text).anyMatch(line -> line.contains("--weight-column"));
      }
    }

    boolean isReadBy(NetworkOptions options) {
      try {
        return edges(read(text, options), false).equals(pairs);
      } catch (InputException e) {
        return false;
      }
    }

    private static Set<String> edges(NetworkFile file, boolean withWeights) {
      Set<String> edges = new TreeSet<>();
      for (String arc : Texts.arcs(file)) {
        String[] parts = arc.split("[> ]", -1);
        edges.add(pair(parts[0], parts[1]) + (withWeights ? " " + parts[2] : ""));
      }
      return edges;
    }

    private static String pair(String one, String other) {
      return one.compareTo(other) < 0 ? one + " " + other : other + " " + one;
    }
  }

  /** The options of each line of flags in a refusal. */
  private static List<NetworkOptions> offers(String message) {
    List<NetworkOptions> offers = new ArrayList<>();
    for (String line : message.lines().filter(each -> each.startsWith("  --")).toList()) {
      Map<String, String> flags = new HashMap<>();
      Matcher flag = Pattern.compile("(--\\S+) ('[^']*'|\\S+)").matcher(line);
      while (flag.find()) {
        flags.put(flag.group(1), flag.group(2).replace("'", ""));
      }
      offers.add(options(flags));
    }
    return offers;
  }

  private static NetworkOptions options(Map<String, String> flags) {
    return NetworkOptions.ofFlags(true, flag -> flags.getOrDefault(flag, ""));
  }

  private static NetworkFile read(String text, NetworkOptions options) {
    return Texts.network(text.replace('/', '\n'), options);
  }
}
