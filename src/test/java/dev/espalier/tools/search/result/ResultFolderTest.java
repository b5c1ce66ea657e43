package dev.espalier.tools.search.result;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.exec.Placement;
import dev.espalier.grammar.Grammar;
import dev.espalier.network.Labels;
import dev.espalier.network.Network;
import dev.espalier.read.Texts;
import dev.espalier.read.grammars.GrammarChoice;
import dev.espalier.read.labels.LabelFile;
import dev.espalier.read.labels.LabelOptions;
import dev.espalier.read.labels.LabelReader;
import dev.espalier.read.labels.Labelling;
import dev.espalier.read.names.GivenNames;
import dev.espalier.read.names.UnmatchedNames;
import dev.espalier.read.networks.NetworkFile;
import dev.espalier.read.networks.NetworkOptions;
import dev.espalier.read.table.Table;
import dev.espalier.read.table.TableSource;
import dev.espalier.read.table.TextFile;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.Match;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.solver.plan.Outcome;
import dev.espalier.solver.plan.Plan;
import dev.espalier.solver.plan.Strategy;
import dev.espalier.store.Bytes;
import dev.espalier.store.Content;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFile;
import dev.espalier.store.RunFile;
import dev.espalier.store.RunInputs;
import dev.espalier.store.SmallDisk;
import dev.espalier.tool.EngineOptions;
import dev.espalier.tool.NetworkRequest;
import dev.espalier.tool.ResultWriter;
import dev.espalier.tools.search.request.Repeats;
import dev.espalier.tools.search.request.RequiredVertices;
import dev.espalier.tools.search.request.SearchInputs;
import dev.espalier.tools.search.request.SearchRequest;
import dev.espalier.tools.search.request.Thinning;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ResultFolderTest {
  /** What version 1 promises. A change that breaks this needs a new version and a new fixture. */
  private static final Path FIXTURE = Path.of("src/test/resources/result-folder-v1");

  private static final List<String> FILES = List.of("results.tsv", "trees.jsonl", "run.json");
  private static final ResultFile RUN = RunFile.of(RunFile.SEARCH);
  private static final String RULE = "S -> _(S?) : 1";
  private static final Match TREE =
      new Match(
          7.25,
          2.5,
          1.75,
          3,
          List.of(
              new Match.Node(0, -1, -1, "S", RULE),
              new Match.Node(1, 0, 0, "S", RULE),
              new Match.Node(2, 1, 1, "S", RULE)));
  private static final Match LEAF = new Match(3.5, 2.5, 0, 1, TREE.nodes().subList(0, 1));

  private static final Content CHANGES = out -> out.write("change\ttree\told_rank\tnew_rank\n");

  @TempDir Path folder;

  @Test
  void writesFormatVersionOne() {
    Path nested = folder.resolve("new/results");

    write(nested, run(LEAF, TREE));

    assertEqualsFixture(nested);
    assertThat(nested.toFile().list()).containsExactlyInAnyOrderElementsOf(FILES);
  }

  @Test
  void replacesItsOwnFilesAndLeavesOthers() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    write(folder, run());
    assertThat(folder.resolve("trees.jsonl")).isEmptyFile();
    write(folder, run(LEAF));

    write(folder, run(LEAF, TREE));

    assertEqualsFixture(folder);
    assertThat(notes).hasContent("mine");
  }

  @Test
  void finishesAFolderThatACrashLeftIncomplete() throws IOException {
    Files.copy(FIXTURE.resolve("results.tsv"), folder.resolve("results.tsv"));
    Files.writeString(folder.resolve("trees.jsonl.espalier-draft"), "{\"ra");

    write(folder, run(LEAF, TREE));

    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(FILES);
  }

  @ParameterizedTest
  @FieldSource("FILES")
  void refusesToReplaceAFileOfAnotherProgram(String name) throws IOException {
    Path foreign = Files.writeString(folder.resolve(name), "{\"mine\": true}");

    assertThatThrownBy(() -> prepare(Location.of(folder)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(name);
    assertThat(foreign).hasContent("{\"mine\": true}");
  }

  @Test
  void refusesAFileAsItsFolder() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "");

    for (Path unusable : List.of(file, file.resolve("below"))) {
      assertThatThrownBy(() -> prepare(Location.of(unusable)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("--out");
    }
  }

  @Test
  void keepsTheEarlierResultWholeIfAWriteFails() throws IOException {
    write(folder, run(LEAF, TREE));
    ResultWriter again = prepare(Location.of(folder));
    Files.createDirectory(folder.resolve("run.json.espalier-draft"));

    assertThatThrownBy(() -> write(again, run(LEAF), Map.of()))
        .isInstanceOf(UncheckedIOException.class);
    again.close();

    assertEqualsFixture(folder);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(FILES);
  }

  @Test
  void aDiskThatFillsAtAnyPointLosesNothing(@TempDir Path elsewhere) throws IOException {
    write(folder, run(LEAF, TREE));
    AtomicLong room = new AtomicLong();
    Location disk = new SmallDisk(Location.of(folder), room);
    assertThatThrownBy(() -> prepare(disk)).hasMessageContaining("No space left");

    room.set(Long.MAX_VALUE);
    try (ResultWriter results = prepare(disk)) {
      SearchRun next = run(true, LEAF);
      try (ResultWriter trial = prepare(Location.of(elsewhere))) {
        write(trial, next, Map.of(SearchFiles.CHANGES, CHANGES));
      }
      long needed = Arrays.stream(elsewhere.toFile().listFiles()).mapToLong(File::length).sum();
      for (long bytes = needed - 1; bytes >= 0; bytes -= 151) {
        room.set(bytes);
        assertThatThrownBy(() -> write(results, next, Map.of(SearchFiles.CHANGES, CHANGES)))
            .isInstanceOf(UncheckedIOException.class)
            .hasMessageContaining("No space left");
        assertEqualsFixture(folder);
      }
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrderElementsOf(FILES);
  }

  @Test
  void removesStaleChangesOnlyIfTheyAreItsOwn() throws IOException {
    Path changes = folder.resolve("changes.tsv");
    try (ResultWriter results = prepare(Location.of(folder))) {
      write(results, run(LEAF), Map.of(SearchFiles.CHANGES, CHANGES));
      assertThat(changes).isNotEmptyFile();
      write(results, run(LEAF), Map.of());
      assertThat(changes).doesNotExist();

      Files.writeString(changes, "mine");
      write(results, run(LEAF), Map.of());
      assertThat(write(results, run(LEAF), Map.of(SearchFiles.CHANGES, CHANGES)))
          .anyMatch(line -> line.contains("not replaced"));
    }
    assertThat(changes).hasContent("mine");
  }

  private static void write(Path folder, SearchRun run) {
    try (ResultWriter results = prepare(Location.of(folder))) {
      write(results, run, Map.of());
    }
  }

  private static ResultWriter prepare(Location folder) {
    return ResultWriter.lock(
        folder,
        List.of(SearchFiles.TABLE, SearchFiles.TREES, RUN),
        SearchFiles.FORMAT.extras(),
        new RunInputs());
  }

  private static List<String> write(
      ResultWriter writer, SearchRun run, Map<ResultFile, Content> more) {
    Map<ResultFile, Bytes> files =
        SearchFiles.of(run, TreeCatalog.of(run), run.request().parquet());
    files.remove(UnmatchedNames.FILE);
    files.putAll(more);
    files.put(
        RUN,
        new RunFile(
            RunFile.SEARCH,
            SearchFiles.FORMAT.version(),
            true,
            json -> RunJson.write(run, json),
            run.inputs().files(),
            List.of("A warning."),
            Duration.ofMillis(25),
            Duration.ofMillis(1505)));
    return writer.write(files);
  }

  /** A later release may add fields to run.json, and has another version. */
  private static void assertEqualsFixture(Path results) {
    for (String name : FILES) {
      assertThat(stable(results.resolve(name))).isEqualTo(stable(FIXTURE.resolve(name)));
    }
  }

  private static String stable(Path file) {
    return Assertions.contentOf(file.toFile())
        .replaceAll(
            " +\"(command|build|version|upperBound|timeLimit|hubPenalty|vertexCost"
                + "|networkVertices|networkEdges)\": .*\n",
            "");
  }

  private static SearchRun run(Match... matches) {
    return run(false, matches);
  }

  private static SearchRun run(boolean parquet, Match... matches) {
    NetworkFile networkFile =
        Texts.network(
            "net.csv",
            "A,B,0.5,binding\nB,l(2)gl,1.25\n".getBytes(UTF_8),
            NetworkOptions.DEFAULT.withDirected(true));
    Network network = networkFile.network();
    LabelFile labelFile = LabelReader.read(new Table(TextFile.of("labels.csv", "A,t1,2.5\n")));
    Labels labels = new Labels.Builder(network).label(0, "t1").weight(0, 2.5).build();
    SearchInputs inputs =
        new SearchInputs(
            networkFile,
            new Labelling(labels, List.of(labelFile), 1, Map.of(), List.of(), List.of()),
            Grammar.parse(RULE, "path.grammar"),
            Optional.of(TextFile.of("path.grammar", RULE).source()),
            RequiredVertices.NONE);
    SearchRequest request =
        new SearchRequest(
            new NetworkRequest(
                List.of("net.csv"), NetworkOptions.DEFAULT.withDirected(true), () -> networkFile),
            List.of(TableSource.of(Location.of("labels.csv"))),
            LabelOptions.DEFAULT,
            GrammarChoice.file(Location.of("path.grammar")),
            new Query(1, 3, 2, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY),
            GivenNames.NONE,
            List.of(),
            Thinning.NONE,
            Repeats.NONE,
            new EngineOptions(Strategy.of(Plan.AUTO), Placement.DEFAULT),
            Optional.empty(),
            Optional.empty(),
            Duration.ofMinutes(1),
            Optional.empty(),
            parquet);
    Outcome outcome =
        new Outcome(
            List.of(matches),
            false,
            Optional.empty(),
            Plan.COLOR,
            true,
            0.03,
            99,
            8,
            4,
            75,
            3,
            5000,
            true,
            0);
    return new SearchRun(
        request,
        inputs,
        outcome,
        ShownTree.rank(outcome.matches(), network),
        List.of(),
        Optional.empty(),
        false);
  }
}
