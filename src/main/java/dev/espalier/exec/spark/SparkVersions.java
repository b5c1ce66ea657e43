package dev.espalier.exec.spark;

import dev.espalier.base.InputException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Names a Spark, or a pair of Spark and Java, that would otherwise fail obscurely. */
final class SparkVersions {
  private static final Pattern RELEASE = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})");

  /** Before Spark 4.2, its Hadoop client needs the security manager that later Javas lack. */
  private static final int LAST_JAVA_OF_OLDER_SPARK = 21;

  private static final int LAST_JAVA_OF_SPARK_3 = 17;

  private SparkVersions() {}

  static void requireSupported() {
    String spark = org.apache.spark.package$.MODULE$.SPARK_VERSION();
    int java = Runtime.version().feature();
    requireSupported(spark, java);
    doubt(spark, java).ifPresent(LoggerFactory.getLogger(SparkVersions.class)::warn);
  }

  /** A warning for a pair that starts, but that Spark's makers do not support. */
  static Optional<String> doubt(String spark, int java) {
    return spark.startsWith("3.") && java > LAST_JAVA_OF_SPARK_3
        ? Optional.of(
            "Spark "
                + spark
                + " does not support Java "
                + java
                + ", and may fail on it. Set JAVA_HOME to a Java 17, or use Spark 4.")
        : Optional.empty();
  }

  static void requireSupported(String spark, int java) {
    Matcher release = RELEASE.matcher(spark);
    if (!release.lookingAt()) {
      return; // A repackaged Spark may have lost its version, and still work.
    }
    int major = Integer.parseInt(release.group(1));
    int minor = Integer.parseInt(release.group(2));
    if (major != 4 && !(major == 3 && minor == 5)) {
      throw new InputException(
          "Spark " + spark + " is not supported. Use Spark 3.5 or 4, as by setting SPARK_HOME.");
    }
    if ((major == 3 || minor < 2) && java > LAST_JAVA_OF_OLDER_SPARK) {
      throw new InputException(
          "Spark "
              + spark
              + " does not run on Java "
              + java
              + ". Set JAVA_HOME to a Java 17, or use Spark 4.2 or newer.");
    }
  }
}
