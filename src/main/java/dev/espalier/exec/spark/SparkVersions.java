package dev.espalier.exec.spark;

import dev.espalier.base.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names a Spark, or a pair of Spark and Java, that would otherwise fail obscurely. */
final class SparkVersions {
  private static final Pattern RELEASE = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})");

  /** Before Spark 4.2, its Hadoop client needs the security manager that later Javas lack. */
  private static final int LAST_JAVA_OF_OLDER_SPARK = 21;

  private SparkVersions() {}

  static void requireSupported() {
    requireSupported(
        org.apache.spark.package$.MODULE$.SPARK_VERSION(), Runtime.version().feature());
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
