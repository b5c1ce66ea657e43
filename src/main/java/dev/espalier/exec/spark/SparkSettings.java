package dev.espalier.exec.spark;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import scala.Tuple2;

/** Reads Spark's settings without starting it. */
public final class SparkSettings {
  private SparkSettings() {}

  /** The spark.hadoop.* settings less their prefix: a running context's, or else the JVM's. */
  public static Map<String, String> forHadoop() {
    SparkEnv running = SparkEnv.get();
    SparkConf conf = running == null ? new SparkConf() : running.conf();
    Map<String, String> settings = new HashMap<>();
    for (Tuple2<String, String> setting : conf.getAllWithPrefix("spark.hadoop.")) {
      settings.put(setting._1(), setting._2());
    }
    return settings;
  }
}
