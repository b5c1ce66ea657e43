package dev.espalier.tools.search.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.solver.Constraints;
import dev.espalier.solver.Distinct;
import dev.espalier.solver.NamedTree;
import dev.espalier.solver.Query;
import dev.espalier.solver.Scoring;
import dev.espalier.store.Location;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredSearchTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/result-folder-v1");

  private static final List<String> FILES = List.of("results.tsv", "trees.jsonl", "run.json");

  @TempDir Path folder;

  @BeforeEach
  void copyTheFixture() throws IOException {
    for (String name : FILES) {
      Files.write(folder.resolve(name), Files.readAllBytes(VERSION_1.resolve(name)));
    }
  }

  @Test
  void opensFormatVersion1() {
    StoredSearch result = read();
    assertThat(result.searchEnded()).isTrue();
    assertThat(result.epsilon()).isEqualTo(0.05);
    assertThat(result.errorBound()).isEqualTo(0.03);

    assertThat(result.run().command()).isEqualTo("search");
    assertThat(result.run().warnings()).containsExactly("A warning.");
    assertThat(result.tiedAtCutoff()).isFalse();
    assertThat(result.whyEmpty()).isEmpty();
    Query query = new Query(1, 3, 2, Scoring.SUM, Distinct.EDGES, Double.NEGATIVE_INFINITY);
    assertThat(result.options())
        .isEqualTo(new StoredSearch.Options("path.grammar", true, query, Constraints.NONE));
    assertThat(result.run().inputs().paths())
        .containsExactly("net.csv", "labels.csv", "path.grammar");
    NamedTree path = new NamedTree(List.of("A", "B", "l(2)gl"), List.of(-1, 0, 1));
    assertThat(result.namedTrees()).containsExactly(path, new NamedTree(List.of("A"), List.of(-1)));
    assertThat(result.trees().get(0))
        .isEqualTo(new ListedTree(1, new BigDecimal("7.250000"), "A(B('l(2)gl'))", path));
  }

  @Test
  void laterFieldsMayBeMissingAndUnknownOnesAreIgnored() throws IOException {
    edit("run.json", text -> text.replaceAll("  \"(complete|searchKey)\".*\n", ""));
    assertThat(read().searchEnded()).isTrue();
    assertThat(read().searchKey()).isEmpty();
    String fields = "\"complete\": false, \"searchKey\": \"ab\", \"later\": [{\"x\": null}],";
    edit("run.json", text -> text.replace("\"seed\"", fields + "\"seed\""));
    assertThat(read().searchEnded()).isFalse();
    assertThat(read().searchKey()).contains("ab");
  }

  @Test
  void readsAFolderThatPassedThroughWindows() throws IOException {
    List<ListedTree> trees = read().trees();
    for (String name : FILES) {
      edit(name, text -> "\ufeff" + text.replace("\n", "\r\n") + "\r\n");
    }
    assertThat(read().trees()).isEqualTo(trees);
  }

  @Test
  void namesWhatIsNoResult() throws IOException {
    assertThatThrownBy(() -> StoredSearch.read(Location.of(folder.resolve("absent"))))
        .hasMessageContaining("There is no folder");
    assertThatThrownBy(() -> StoredSearch.read(Location.of(folder.resolve("results.tsv"))))
        .hasMessageContaining("is a file");
    edit("run.json", text -> "{\"tool\": \"other\"}");
    assertRefused("not a result of Espalier's");
    Files.delete(folder.resolve("run.json"));
    assertRefused("has no run.json", "incomplete");
    assertThat(StoredSearch.find(Location.of(folder))).isEmpty();
  }

  @Test
  void refusesANewerFormat() throws IOException {
    edit("run.json", text -> text.replace("\"formatVersion\": 1", "\"formatVersion\": 2"));
    assertRefused("run.json, line 4", "format 2", "newer release");
  }

  @Test
  void refusesEveryFileCutOffAnywhere() throws IOException {
    for (String name : FILES) {
      String whole = Files.readString(folder.resolve(name));
      for (int length = 0; length < whole.strip().length(); length += 3) {
        Files.writeString(folder.resolve(name), whole.substring(0, length));
        assertRefused(name + ", line ", "damaged", "Restore");
      }
      Files.writeString(folder.resolve(name), whole);
    }
  }

  @Test
  void refusesFilesThatDisagree() throws IOException {
    assertRefusedAfter("run.json", "\"trees\": 2", "\"trees\": 3", "line 3", "2 of run.json's 3");
    assertRefusedAfter("run.json", "\"trees\": 2", "\"trees\": 1", "line 2", "more trees");
    assertRefusedAfter("run.json", "\"top\": 2", "\"top\": \"2\"", "\"top\" is not a number");
    assertRefusedAfter("run.json", "\"top\": 2", "\"top\": 0", "no search accepts");
    assertRefusedAfter("results.tsv", "3.500000", "3.600000", "results.tsv, line 3");
    assertRefusedAfter("trees.jsonl", "\"rank\":2", "\"rank\":1", "line 2", "where 2 is due");
    assertRefusedAfter("trees.jsonl", "\"source\":\"B\"", "\"source\":\"C\"", "line 1", "join");
  }

  private StoredSearch read() {
    return StoredSearch.read(Location.of(folder));
  }

  private void edit(String name, UnaryOperator<String> change) throws IOException {
    Files.writeString(folder.resolve(name), change.apply(Files.readString(folder.resolve(name))));
  }

  private void assertRefusedAfter(String name, String from, String to, String... words)
      throws IOException {
    edit(name, text -> text.replace(from, to));
    assertRefused(words);
    copyTheFixture();
  }

  private void assertRefused(String... words) {
    assertThatThrownBy(() -> read().trees())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }
}
