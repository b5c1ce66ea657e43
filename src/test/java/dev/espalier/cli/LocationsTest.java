package dev.espalier.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.store.Location;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.security.UserGroupInformation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Paths and URIs that need no server. */
class LocationsTest {
  private static final List<String> FILES = List.of("results.tsv", "trees.jsonl", "run.json");

  @TempDir Path folder;
  private Path network;

  /** A file system that is not HDFS, and that writes checksum files if it is let. */
  public static final class Shelf extends LocalFileSystem {
    public Shelf() {
      super(
          new RawLocalFileSystem() {
            @Override
            public URI getUri() {
              return URI.create("shelf:///");
            }
          });
    }
  }

  @BeforeEach
  void writeNetwork() throws IOException {
    network = Files.writeString(folder.resolve("my net.tsv"), "PAR1\tB\t2\nB\tC\t1\n");
  }

  @Test
  void pathsAndFileUrisLoadNothingOfHadoopSparkOrParquet() throws Exception {
    Path out = folder.resolve("out put");

    Invocation run =
        Invocation.inNewJvm(
            List.of("-verbose:class"),
            "search",
            "--network",
            network.toUri(),
            "--grammar",
            "path",
            "--out",
            "file:" + out);

    assertThat(run.assertDone().out())
        .contains("dev.espalier.store.ResultFolder")
        .doesNotContain("org.apache.hadoop", "org.apache.spark", "org.apache.parquet");
    assertThat(out.toFile().list()).containsAll(FILES);
    assertThat(out.resolve("run.json")).content().contains(network.toUri().toString());
  }

  @Test
  void aSchemeFromSparksSettingsIsWrittenOverWithoutLitter() {
    Path out = folder.resolve("out");
    System.setProperty("spark.hadoop.fs.shelf.impl", Shelf.class.getName());
    try {
      for (int top = 1; top <= 2; top++) {
        Invocation.of(
                "search",
                "--network",
                "shelf:" + network,
                "--grammar",
                "path",
                "-k",
                top,
                "--out",
                "shelf:" + out)
            .assertDone();
      }
    } finally {
      System.clearProperty("spark.hadoop.fs.shelf.impl");
    }
    assertThat(out.toFile().list()).containsAll(FILES).noneMatch(name -> name.startsWith("."));
    assertThat(Path.of(out + "/results.tsv")).content().hasLineCount(3);
  }

  /** Reads a file, and says whether Hadoop would ask for Kerberos. */
  static final class Secured {
    public static void main(String[] args) throws IOException {
      System.out.println(
          Location.of(args[0]).exists() + " " + UserGroupInformation.isSecurityEnabled());
    }
  }

  @Test
  void hadoopsSettingsSwitchKerberosOn() throws Exception {
    Files.writeString(
        folder.resolve("core-site.xml"),
        """
        <configuration>
          <property><name>hadoop.security.authentication</name><value>kerberos</value></property>
          <property><name>fs.shelf.impl</name><value>%s</value></property>
        </configuration>
        """
            .formatted(Shelf.class.getName()));
    Path realm =
        Files.writeString(folder.resolve("krb5.conf"), "[libdefaults]\ndefault_realm = TEST\n");
    ProcessBuilder java =
        Invocation.java(
            List.of("-XX:TieredStopAtLevel=1", "-Djava.security.krb5.conf=" + realm),
            Secured.class,
            "shelf:" + network);
    java.environment().put("HADOOP_CONF_DIR", folder.toString());
    java.environment().put("KRB5CCNAME", folder.resolve("no tickets").toString());

    assertThat(Invocation.await(java).assertDone().out()).isEqualToIgnoringNewLines("true true");
  }

  @Test
  void aSchemeWithoutAConnectorIsNamed() {
    Invocation.of("inspect", "s3a://bucket/net.tsv")
        .assertRefused("s3a://bucket/net.tsv", "hadoop-aws", "--packages");
    Invocation.of("search", "--network", network, "--grammar", "path", "--out", "hfds:///out")
        .assertRefused("hfds:", "spelling");
  }

  @Test
  void aFileUriWithTwoSlashesIsRefused() {
    Invocation.of("inspect", "file://data/net.tsv").assertRefused("three slashes");
  }

  @Test
  void aBareNameIsFoundAmongTheFilesOfSparkSubmit() {
    System.setProperty("spark.files", network.toUri() + "," + network.toUri() + "#alias.tsv");
    try {
      for (String name : List.of("my net.tsv", "alias.tsv")) {
        assertThat(Invocation.of("inspect", name).assertDone().out()).contains("edges\t2");
      }
      Invocation.of("inspect", "net.tsv").assertRefused("no such file");
    } finally {
      System.clearProperty("spark.files");
    }
  }

  @Test
  void flagsThatNeedAFolderSaySo() {
    for (String flag : List.of("--parquet", "--checkpoint-seconds=5")) {
      Invocation.of("search", "--network", network, "--grammar", "path", flag)
          .assertRefused(flag.replace("=5", ""), "--out");
    }
    Invocation.of(
            "search",
            "--network",
            network,
            "--grammar",
            "path",
            "--out",
            folder,
            "--checkpoint-seconds=-1")
        .assertRefused("at least 0");
  }
}
