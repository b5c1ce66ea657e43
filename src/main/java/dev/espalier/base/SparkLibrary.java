package dev.espalier.base;

/**
 * A library that comes with Spark. The lite archive and the wheel have none of them, so code asks
 * here before it loads a class that uses one.
 */
public enum SparkLibrary {
  SPARK("org/apache/spark/SparkContext.class"),
  HADOOP("org/apache/hadoop/fs/FileSystem.class"),
  PARQUET("org/apache/parquet/hadoop/ParquetFileReader.class");

  private final String classFile;

  SparkLibrary(String classFile) {
    this.classFile = classFile;
  }

  /** Loads no class, but may open every jar, which a short run should not pay for. */
  public boolean isInstalled() {
    return SparkLibrary.class.getResource('/' + classFile) != null;
  }

  /**
   * Refuses, and says what to install, unless the library is there.
   *
   * @param use what needs it, as the subject of a sentence
   * @param otherwise how to do without it, as an order
   */
  public void require(String use, String otherwise) {
    if (!isInstalled()) {
      throw new InputException(
          use
              + " needs Spark, and this Espalier comes without it. "
              + otherwise
              + ", or install the full archive, espalier-"
              + Version.current()
              + ".tar.gz. From Python, set the variable ESPALIER to that archive's espalier.");
    }
  }
}
