package dev.espalier.store;

import dev.espalier.base.InputException;
import dev.espalier.exec.spark.SparkSettings;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.security.UserGroupInformation;

/**
 * Connects to Hadoop file systems, once each. The instances are this program's own and stay open to
 * the JVM's end, so that a shutdown hook can still write a checkpoint.
 */
final class HadoopFileSystems {
  private static final Map<String, FileSystem> OPEN = new HashMap<>();

  private HadoopFileSystems() {}

  /** The file system of a URI, which messages call by the name. */
  static synchronized FileSystem of(URI uri, String name) throws IOException {
    String key = uri.getScheme() + "://" + uri.getAuthority();
    FileSystem files = OPEN.get(key);
    if (files != null) {
      secure(files.getConf());
    } else {
      Configuration settings = settings();
      secure(settings);
      requireConnector(uri.getScheme(), settings, name);
      if (uri.getScheme().equals("hdfs")
          && uri.getAuthority() == null
          && !settings.get("fs.defaultFS", "").startsWith("hdfs:")) {
        throw new InputException(
            name + " names no host. Write hdfs://HOST:PORT/PATH, or set HADOOP_CONF_DIR.");
      }
      files = FileSystem.newInstance(uri, settings);
      if (files instanceof ChecksumFileSystem checked) {
        files = checked.getRawFileSystem(); // It would leave a .crc file beside each of ours.
      }
      OPEN.put(key, files);
    }
    return files;
  }

  /**
   * Hadoop keeps one switch for Kerberos, which it sets from the class path alone. An embedded
   * Spark resets it as it starts, so it is looked at before every use.
   */
  private static void secure(Configuration settings) {
    if ("kerberos".equalsIgnoreCase(settings.getTrimmed("hadoop.security.authentication"))
        && !UserGroupInformation.isSecurityEnabled()) {
      UserGroupInformation.setConfiguration(settings);
    }
  }

  private static Configuration settings() {
    Configuration settings = new Configuration();
    String folder = System.getenv("HADOOP_CONF_DIR");
    if (folder != null) {
      for (String name : List.of("core-site.xml", "hdfs-site.xml")) {
        File file = new File(folder, name);
        if (file.isFile()) {
          settings.addResource(new Path(file.toURI()));
        }
      }
    }
    try {
      settings.setBoolean("fs.automatic.close", false);
    } catch (RuntimeException e) { // The first use parses the files.
      throw new InputException(
          "Cannot read Hadoop's settings: "
              + String.valueOf(e.getMessage()).replace('\n', ' ')
              + ". Mend the file, or set HADOOP_CONF_DIR to another folder.",
          e);
    }
    SparkSettings.forHadoop().forEach(settings::set);
    return settings;
  }

  private static void requireConnector(String scheme, Configuration settings, String name)
      throws IOException {
    try {
      FileSystem.getFileSystemClass(scheme, settings);
    } catch (UnsupportedFileSystemException | RuntimeException | NoClassDefFoundError e) {
      // Hadoop's defaults name classes that it does not ship, and it wraps their absence.
      throw new InputException(
          name
              + " needs a Hadoop connector for "
              + scheme
              + ":, and there is none on the class path. Check the spelling, or add "
              + (scheme.startsWith("s3") ? "hadoop-aws (for s3a:)" : "the connector")
              + " with --packages or --jars of spark-submit, or copy the file and give a path.",
          e);
    }
  }
}
