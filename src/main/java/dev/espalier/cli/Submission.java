package dev.espalier.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.base.InputException;
import dev.espalier.exec.spark.SparkLease;
import dev.espalier.exec.spark.YarnApplication;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.regex.Pattern;
import picocli.CommandLine.ExitCode;

/**
 * A command that spark-submit has started for a cluster. It holds one Spark context from before it
 * reads until it ends, whether it has tasks or not, because YARN fails a driver that starts none,
 * several, or one late.
 */
final class Submission {
  /** With these, a command in client mode has no use for spark-submit's cluster. */
  private static final Pattern ELSEWHERE = Pattern.compile("-h|--help|-V|--version|--master(=.*)?");

  private Submission() {}

  static boolean isNeeded(String[] args) {
    String mode = System.getProperty("spark.submit.deployMode");
    return mode != null
        && !System.getProperty("spark.master", "local").startsWith("local")
        && (mode.equals("cluster") || Arrays.stream(args).noneMatch(ELSEWHERE.asMatchPredicate()));
  }

  /** Runs the command, and returns its exit status. */
  static int run(String[] args, OutputStream stdout, LastLines stderr) {
    boolean onYarn = "yarn".equals(System.getProperty("spark.master"));
    boolean remote = "cluster".equals(System.getProperty("spark.submit.deployMode"));
    PrintWriter err = new PrintWriter(stderr, true, UTF_8);
    int status;
    try (SparkLease lease = SparkLease.hold()) {
      if (onYarn && !remote) {
        err.println("Running as " + lease.applicationId() + ".");
      }
      status = Main.run(args, stdout, stderr);
    } catch (InputException e) {
      err.println("error: " + e.getMessage());
      return ExitCode.USAGE;
    }
    // After a fault or a stop, another attempt may resume.
    if (onYarn && remote && status != ExitCode.SOFTWARE && status != Interruption.STATUS) {
      YarnApplication.end(status != ExitCode.USAGE, stderr.report(status));
    }
    return status;
  }
}
