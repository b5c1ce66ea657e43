package dev.espalier.exec.spark;

/** Keeps the logs of Spark, Hadoop and Parquet off standard error. */
public final class Logging {
  private static final String PROPERTY = "log4j2.configurationFile";

  private Logging() {}

  /** Call it before the first use of one of them. It leaves alone what a caller has set up. */
  public static void silence() {
    ClassLoader loader = Logging.class.getClassLoader();
    if (System.getProperty(PROPERTY) == null
        && loader.getResource("log4j2.properties") == null
        && loader.getResource("log4j2.xml") == null) {
      System.setProperty(PROPERTY, "classpath:espalier-log4j2.properties");
    }
  }
}
