package dev.espalier.tools.pathways;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.exec.Progress;
import dev.espalier.network.pathway.Digraph;
import dev.espalier.network.pathway.Omission;
import dev.espalier.network.pathway.Pathway;
import dev.espalier.network.pathway.PathwayKind;
import dev.espalier.network.pathway.PathwayVertex;
import dev.espalier.read.markup.DiagramFormat;
import dev.espalier.store.Location;
import dev.espalier.testing.Shared;
import dev.espalier.tools.pathways.CollectionFolder.Member;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathwayReaderTest {
  @TempDir Path folder;

  @Test
  void kgmlExpandsGroupsAndCompoundsAndCountsWhatItDrops() throws IOException {
    Files.writeString(folder.resolve("never.dtd"), "This would fail if it were read.");
    Pathway pathway =
        read(
            """
            <?xml version="1.0"?>
            <!DOCTYPE pathway SYSTEM "never.dtd">
            <pathway org="abc" number="04999" title="Toy">
              <relation entry1="1" entry2="5"><subtype name="activation"/></relation>
              <entry id="1" name="abc:1 abc:2" type="gene">
                <graphics name="A, A1..." x="10" y="20" width="40" height="15"/></entry>
              <entry id="2" name="abc:3" type="gene"><graphics name="B" coords="0,0,5,5,20,40"/></entry>
              <entry id="3" name="abc:4" type="gene"/>
              <entry id="4" name="abc:3" type="gene"><graphics name="B"/></entry>
              <entry id="5" name="undefined" type="group"><component id="2"/><component id="3"/></entry>
              <entry id="6" name="cpd:X" type="compound"/>
              <entry id="7" name="cpd:Y" type="compound"/>
              <entry id="8" name="path:abc00010" type="map"/>
              <entry id="9" name="ko:K1" type="ortholog"/>
              <relation entry1="1" entry2="2"><subtype name="phosphorylation"/></relation>
              <relation entry1="2" entry2="6" type="PCrel"/>
              <relation entry1="6" entry2="7" type="PCrel"/>
              <relation entry1="7" entry2="4" type="PCrel"/>
              <relation entry1="4" entry2="8" type="maplink"/>
              <relation entry1="8" entry2="1" type="maplink"/>
              <relation entry1="4" entry2="4" type="PPrel"/>
              <relation entry1="4" entry2="99" type="PPrel"/>
            </pathway>
            """);
    assertThat(edges(pathway))
        .containsExactly("A>B activation,phosphorylation", "A>abc:4 activation", "B>B#2 compound");
    assertThat(pathway.vertices().get(0))
        .isEqualTo(
            new PathwayVertex(
                "A",
                "A",
                List.of("abc:1", "abc:2"),
                List.of("A", "A1"),
                new PathwayVertex.Box(10, 20, 40, 15)));
    assertThat(pathway.vertices().get(1).box()).isEqualTo(new PathwayVertex.Box(10, 20, 46, 17));
    assertThat(List.of(pathway.title(), pathway.organism(), pathway.kind()))
        .containsExactly("Toy", "abc", PathwayKind.SIGNALLING);
    assertThat(pathway.dropped())
        .isEqualTo(
            Map.of(
                Omission.COMPOUNDS, 2,
                Omission.MAP_LINKS, 1,
                Omission.ABSENT_ORTHOLOGS, 1,
                Omission.RELATIONS_OF_DROPPED, 2,
                Omission.SELF_LOOPS, 1,
                Omission.LOOSE_ENDS, 1));

    List<String> plain = new ArrayList<>();
    DiagramFormat.KGML.feed(pathway, (from, to, weight, type, way) -> plain.add(from + '>' + to));
    assertThat(plain).contains("abc:1>abc:3", "abc:2>abc:3", "abc:2>abc:4", "abc:3>abc:3");
  }

  @Test
  void reactionsOrderEnzymesWhetherTheyAreKnownByIdOrByName() throws IOException {
    String byId =
        """
        <pathway org="ko" number="00010">
          <entry id="1" name="E1" type="ortholog" reaction="rn:1"/>
          <entry id="2" name="E2" type="ortholog" reaction="rn:2"/>
          <entry id="3" name="E3" type="ortholog" reaction="rn:3"/>
          <entry id="4" name="E4" type="ortholog"/>
          <entry id="11" name="x" type="compound"/>
          <entry id="12" name="y" type="compound"/>
          <entry id="13" name="z" type="compound"/>
          <relation entry1="2" entry2="1" type="ECrel"><subtype name="compound"/></relation>
          <relation entry1="1" entry2="3" type="ECrel"><subtype name="compound"/></relation>
          <relation entry1="3" entry2="4" type="ECrel"><subtype name="compound"/></relation>
          <reaction id="1" name="rn:1" type="irreversible">
            <substrate id="11" name="x"/><product id="12" name="y"/></reaction>
          <reaction id="2" name="rn:2" type="reversible">
            <substrate id="13" name="z"/><product id="12" name="y"/></reaction>
          <reaction id="3" name="rn:3" type="irreversible">
            <substrate id="11" name="x"/><product id="13" name="z"/></reaction>
        </pathway>
        """;
    for (String text :
        List.of(byId, byId.replaceAll("(reaction|substrate|product) id=\"\\d+\"", "$1"))) {
      Pathway pathway = read(text);
      assertThat(edges(pathway))
          .containsExactly("E1>E2 compound", "E3>E2 compound", "E3>E4 compound");
      assertThat(pathway.dropped()).containsEntry(Omission.UNORDERED_ENZYMES, 1);
      assertThat(pathway.kind()).isEqualTo(PathwayKind.METABOLIC);
    }
  }

  @Test
  void gpmlFollowsArrowheadsGroupsStatesAndAnchors() throws IOException {
    Pathway pathway =
        read(
            """
            <Pathway xmlns="http://pathvisio.org/GPML/2013a" Name="Toy" Organism="Mus musculus">
              <DataNode TextLabel="A" GraphId="a"><Xref Database="Entrez Gene" ID="7"/></DataNode>
              <DataNode TextLabel="B" GroupRef="inner"/>
              <DataNode TextLabel="C&#10;2" GraphId="c" GroupRef="outer"/>
              <DataNode TextLabel="D" GraphId="d"/>
              <DataNode TextLabel="E" GraphId="e"/>
              <DataNode TextLabel="Other" GraphId="p" Type="Pathway"/>
              <State GraphRef="d" GraphId="dp"/>
              <Interaction><Graphics><Point GraphRef="a"/><Point/>
                <Point GraphRef="g" ArrowHead="Arrow"/><Anchor GraphId="k"/></Graphics></Interaction>
              <Interaction><Graphics><Point GraphRef="k" ArrowHead="TBar"/><Point GraphRef="dp"/>
                </Graphics></Interaction>
              <Interaction><Graphics><Point GraphRef="d"/><Point GraphRef="e"/></Graphics></Interaction>
              <Interaction><Graphics><Point GraphRef="e"/><Point/></Graphics></Interaction>
              <Interaction><Graphics><Point GraphRef="e"/><Point GraphRef="p" ArrowHead="Arrow"/>
                </Graphics></Interaction>
              <Group GroupId="inner" GroupRef="outer"/>
              <Group GroupId="outer" GraphId="g"/>
            </Pathway>
            """);
    assertThat(edges(pathway))
        .containsExactly(
            "A>B arrow", "A>C 2 arrow", "D>B inhibition", "D>C 2 inhibition", "D>E ", "E>D ");
    assertThat(pathway.vertices().get(0).genes()).containsExactly("mmu:7");
    assertThat(pathway.organism()).isEqualTo("mmu");
    assertThat(pathway.dropped())
        .isEqualTo(
            Map.of(
                Omission.MAP_LINKS, 1, Omission.LOOSE_ENDS, 1, Omission.RELATIONS_OF_DROPPED, 1));
  }

  @Test
  void gpml2021JoinsTheCatalystsOfSuccessiveReactions() throws IOException {
    StringBuilder nodes = new StringBuilder("<DataNode elementId='m0' type='Metabolite'/>");
    StringBuilder lines = new StringBuilder();
    for (int step = 1; step <= 3; step++) {
      nodes.append(
          """
          <DataNode elementId="m#" textLabel="M#" type="Metabolite"/>
          <DataNode elementId="e#" textLabel="E#" type="Protein">
            <Graphics centerX="#" centerY="2" width="3" height="4"/></DataNode>
          """
              .replace("#", "" + step));
      lines.append(
          """
          <Interaction><Waypoints><Point elementRef="m@" arrowHead="Undirected"/>
            <Point elementRef="m#" arrowHead="Conversion"/><Anchor elementId="k#"/></Waypoints></Interaction>
          <Interaction><Waypoints><Point elementRef="e#"/>
            <Point elementRef="k#" arrowHead="Catalysis"/></Waypoints></Interaction>
          """
              .replace("#", "" + step)
              .replace("@", "" + (step - 1)));
    }
    Pathway pathway =
        read(
            "<Pathway title='T'><DataNodes>%s</DataNodes><Interactions>%s</Interactions></Pathway>"
                .formatted(nodes, lines));
    assertThat(edges(pathway)).containsExactly("E1>E2 compound", "E2>E3 compound");
    assertThat(pathway.vertices().get(2).box()).isEqualTo(new PathwayVertex.Box(3, 2, 3, 4));
  }

  @Test
  void networksRunFromFirstToLastNameUnlessTheyAreUndirected() throws IOException {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve("v1.2.sif.gz")))) {
      out.write("B pp A C\nLONE\nA pp A\n".getBytes(UTF_8));
    }
    Pathway sif = PathwayReader.read(list().members().get(0)).pathway();
    assertThat(sif.name()).isEqualTo("v1.2");
    assertThat(edges(sif)).containsExactly("B>A pp", "B>C pp");
    assertThat(sif.vertices()).extracting(PathwayVertex::name).contains("LONE");
    String graphml =
        """
        <graphml><graph edgedefault="undirected"><node id="A"/><node id="B"/>
        <edge source="A" target="B"/></graph></graphml>
        """;
    assertThat(edges(read(graphml))).containsExactly("A>B ", "B>A ");
  }

  @Test
  void badFilesAreRefusedWithTheirLine() {
    Map.of(
            "<entry id='1' name='a' type='gene'/><entry id='1' name='b' type='gene'/>",
                "used twice",
            "<entry id='1' type='gene'/>", "names no gene",
            "<relation entry1='1'/>", "entry2",
            "<entry id='1' name='a' type='gene'><graphics x='1' y='up'/></entry>", "'up'",
            "<entry id='1'", "cut off")
        .forEach(
            (body, cause) ->
                assertThatThrownBy(() -> read("<pathway>\n" + body + "</pathway>"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("toy.xml, line 2", cause));
  }

  @Test
  void aFolderIsListedWithItsSubfoldersAndWithoutItsSideFiles() throws IOException {
    for (String path :
        List.of(
            "b/z.xml.gz",
            "a.tsv",
            "index.sif",
            "index.tsv",
            "b/genes.tsv",
            "SOURCES.md",
            ".git/x",
            "found/run.json",
            "found/results.tsv")) {
      Files.createDirectories(folder.resolve(path).getParent());
      Files.writeString(folder.resolve(path), "");
    }
    assertThat(list().members()).extracting(Member::name).containsExactly("a", "index", "z");
    assertThat(list().setAside())
        .containsExactly("SOURCES.md", "b/genes.tsv", "found/", "index.tsv");
    assertThat(list().geneTables()).hasSize(1);
    assertThatThrownBy(() -> PathwayReader.readAll(list().members(), Progress.SILENT))
        .hasMessageContainingAll("a.tsv", "empty");
    Files.writeString(folder.resolve("z.gpml"), "");
    assertThatThrownBy(this::list).hasMessageContainingAll("b/z.xml.gz", "z.gpml", "Rename");
  }

  /** The benchmark reads all organisms. */
  @Test
  void realFilesHaveTheGeneBoxesThatTheirIndexLists() throws IOException {
    Path real = Shared.file("data/pathways");
    List<String> rows = Files.readAllLines(real.resolve("index.tsv"));
    for (int row = 1; row < rows.size(); row += 20) {
      String[] cells = rows.get(row).split("\t");
      Pathway pathway =
          PathwayReader.read(new Member("", Location.of(real.resolve(cells[0])))).pathway();
      assertThat(pathway.vertices()).as(cells[0]).hasSize(Integer.parseInt(cells[5]));
      assertThat(pathway.organism()).isEqualTo(cells[1]);
    }
    List<Member> gpml = CollectionFolder.list(Location.of(real.resolve("wikipathways"))).members();
    assertThat(PathwayReader.readAll(gpml, Progress.SILENT))
        .hasSize(10)
        .allMatch(file -> file.pathway().graph().edgeCount() > 50);
  }

  private CollectionFolder list() {
    return CollectionFolder.list(Location.of(folder));
  }

  private Pathway read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("toy.xml"), text);
    return PathwayReader.read(new Member("toy", Location.of(file))).pathway();
  }

  private static List<String> edges(Pathway pathway) {
    Digraph graph = pathway.graph();
    List<String> names = pathway.vertices().stream().map(PathwayVertex::name).toList();
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(
            edge ->
                names.get(graph.source(edge))
                    + '>'
                    + names.get(graph.target(edge))
                    + ' '
                    + pathway.edgeTypes().get(edge))
        .toList();
  }
}
