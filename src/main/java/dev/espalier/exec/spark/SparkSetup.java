package dev.espalier.exec.spark;

import dev.espalier.base.Heap;
import dev.espalier.base.InputException;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Starts a quiet Spark context that can run this program's tasks. */
final class SparkSetup {
  private SparkSetup() {}

  static JavaSparkContext start(String master, int taskMegabytes) {
    Logging.silence();
    SparkVersions.requireSupported();
    SparkConf conf = conf(master);
    if (master.startsWith(StandaloneMaster.SCHEME)
        && StandaloneMaster.reach(master).getAddress().isLoopbackAddress()) {
      stayOnLoopback(conf);
    }
    fitLocalTasks(conf, master, taskMegabytes);
    try {
      return new JavaSparkContext(conf);
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      throw new InputException(
          "Spark did not start on "
              + master
              + ": "
              + SparkFailure.firstLine(e)
              + "\nGive --master a URL such as local[4], or spark://HOST:7077 of a running master.",
          e);
    }
  }

  static SparkConf conf(String master) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "Espalier")
            .setIfMissing("spark.driver.maxResultSize", "0")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.startsWith("local")) {
      stayOnLoopback(conf);
    }
    boolean submitted = conf.contains("spark.submit.deployMode");
    if (!submitted && !master.equals("local") && !master.startsWith("local[")) {
      shipCode(conf);
    }
    return conf;
  }

  private static void stayOnLoopback(SparkConf conf) {
    conf.setIfMissing("spark.driver.host", "127.0.0.1");
    conf.setIfMissing("spark.driver.bindAddress", "127.0.0.1");
  }

  /** Local tasks share the driver's heap, so it decides how many of them run at once. */
  private static void fitLocalTasks(SparkConf conf, String master, int taskMegabytes) {
    Matcher local = Pattern.compile("local\\[(\\*|\\d{1,6})(,.*)?]").matcher(master);
    if (local.matches()) {
      String threads = local.group(1);
      int cores =
          threads.equals("*")
              ? Runtime.getRuntime().availableProcessors()
              : Integer.parseInt(threads);
      int coresEach = 1 + (cores - 1) / Heap.tasksThatFit(taskMegabytes);
      conf.setIfMissing("spark.task.cpus", Integer.toString(coresEach));
    }
  }

  /** Executors have Spark alone. Jars are sent to them; a folder of classes they must see. */
  private static void shipCode(SparkConf conf) {
    Set<String> jars = new LinkedHashSet<>();
    List<String> folders = new ArrayList<>();
    for (Class<?> needed : List.of(SparkSetup.class, LongArrays.class)) {
      Path source = sourceOf(needed);
      if (Files.isDirectory(source)) {
        folders.add(source.toString());
      } else {
        jars.add(source.toUri().toString());
      }
    }
    conf.setIfMissing("spark.jars", String.join(",", jars));
    if (!folders.isEmpty()) {
      conf.setIfMissing("spark.executor.extraClassPath", String.join(File.pathSeparator, folders));
    }
  }

  private static Path sourceOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("Cannot locate the code of " + type.getName(), e);
    }
  }
}
