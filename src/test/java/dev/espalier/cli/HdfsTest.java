package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.exec.spark.Logging;
import dev.espalier.read.table.TextFile;
import dev.espalier.store.Location;
import dev.espalier.store.ResultFolder;
import dev.espalier.testing.Deadline;
import dev.espalier.testing.Integration;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Against a real name node and data node, in this JVM and on loopback. */
@Integration
class HdfsTest {
  private static final String NETWORK = "data-samples/interferon-network.tsv";
  private static final String LABELS = "data-samples/interferon-labels.tsv";
  private static final String GRAMMAR = "data-samples/grammars/signalling.grammar";

  @TempDir static Path folder;
  private static MiniDFSCluster cluster;
  private static String root;

  /** Holds a folder until it is ended, and then writes into it. */
  static final class OtherRun {
    public static void main(String[] args) throws InterruptedException {
      Location held = ResultFolder.prepare(Location.of(args[0]), List.of()).location();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> writeLate(held)));
      System.out.println("holding");
      Thread.currentThread().join();
    }

    private static void writeLate(Location held) {
      try {
        Thread.sleep(500); // Gives Hadoop's own hook the chance to come first.
        write(held.resolve("late"), "written".getBytes(UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  @BeforeAll
  static void startHdfs() throws IOException {
    Logging.silence();
    cluster =
        new MiniDFSCluster.Builder(new Configuration(), folder.resolve("dfs").toFile()).build();
    root = "hdfs://127.0.0.1:" + cluster.getNameNodePort();
    for (String file : List.of(NETWORK, LABELS, GRAMMAR)) {
      write(Location.of(root).resolve(file), Files.readAllBytes(Path.of(file)));
    }
  }

  @AfterAll
  static void stopHdfs() {
    cluster.shutdown();
  }

  @Test
  void readsAndWritesWhatALocalRunDoes() throws IOException {
    Location local = Location.of(folder.resolve("local"));
    Location remote = Location.of(root + "/new/out put");
    search("", local, "-k", "20").assertDone();
    search(root + "/", remote, "-k", "3", "--parquet").assertDone();
    assertThat(Invocation.of("inspect", remote.resolve("edges.parquet")).assertDone().out())
        .contains("format\tparquet");

    search(root + "/", remote, "-k", "20").assertDone();

    assertThat(remote.list()).isEqualTo(local.list());
    for (String name : List.of("results.tsv", "trees.jsonl")) {
      assertThat(TextFile.readString(remote.resolve(name)))
          .isNotEmpty()
          .isEqualTo(TextFile.readString(local.resolve(name)));
    }
  }

  @Test
  void findsTheNameNodeInHadoopsConfigurationAndLogsNothing() throws Exception {
    Path settings = Files.createDirectory(folder.resolve("conf"));
    Files.writeString(
        settings.resolve("core-site.xml"),
        "<configuration><property><name>fs.defaultFS</name><value>%s</value></property></configuration>"
            .formatted(root));
    ProcessBuilder command =
        Invocation.java(List.of(), Main.class, "inspect", "-q", "hdfs:///" + NETWORK);
    command.environment().put("HADOOP_CONF_DIR", settings.toString());

    assertThat(Invocation.await(command)).isEqualTo(Invocation.of("inspect", NETWORK).assertDone());
  }

  @Test
  void namesWhatIsWrongWithAUri() {
    Invocation.of("inspect", root + "/absent").assertRefused(root + "/absent", "no such file");
    Invocation.of("inspect", root + "/data-samples").assertRefused("is a folder");
    Invocation.of("inspect", "hdfs:///net.tsv").assertRefused("no host", "HADOOP_CONF_DIR");
    search("", Location.of(root + "/" + NETWORK)).assertRefused("in the way", "--out");
  }

  @Test
  void aRunIsRefusedWhileAnotherLivesAndNotAfterItsEnd() throws Exception {
    Location out = Location.of(root + "/contested");
    Process other =
        Invocation.java(List.of(), OtherRun.class, out).redirectErrorStream(true).start();
    try {
      assertThat(Deadline.await(other, "its first line", other.inputReader()::readLine))
          .isEqualTo("holding");
      search("", out).assertRefused("Another run", "process " + other.pid());
    } finally {
      other.toHandle().destroy();
      Deadline.await(other, "its end", other::waitFor);
    }
    assertThat(TextFile.readString(out.resolve("late"))).isEqualTo("written\n");
    assertThat(out.list()).contains(".espalier-lock");

    search("", out).assertDone();

    assertThat(out.list()).contains("run.json").noneMatch(name -> name.startsWith("."));
  }

  private static Invocation search(String prefix, Location out, String... flags) {
    String inputs = "search --network @%s --labels @%s --grammar @%s -m 6";
    List<Object> words =
        new ArrayList<>(
            List.of(inputs.formatted(NETWORK, LABELS, GRAMMAR).replace("@", prefix).split(" ")));
    words.addAll(List.of("--out", out));
    words.addAll(List.of(flags));
    return Invocation.of(words.toArray());
  }

  private static void write(Location file, byte[] bytes) throws IOException {
    try (OutputStream out = file.create()) {
      out.write(bytes);
    }
  }
}
