package dev.espalier.exec.spark;

/** Spark gave up on a job, or was stopped under it. The message is fit to show as it is. */
public final class SparkFailure extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  public SparkFailure(boolean stopped, Exception cause) {
    super(
        (stopped ? "Spark was stopped before the work ended: " : "Spark gave up on the work: ")
            + firstLine(cause)
            + "\nESPALIER_JAVA_OPTS=-Despalier.log=warn shows Spark's own log.",
        cause);
  }

  static String firstLine(Exception failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
