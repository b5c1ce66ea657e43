package dev.espalier.exec.spark;

import java.io.IOException;
import org.apache.hadoop.yarn.api.records.FinalApplicationStatus;
import org.apache.hadoop.yarn.client.api.AMRMClient;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.exceptions.YarnException;
import org.slf4j.LoggerFactory;

/** The YARN application whose master hosts this driver. */
public final class YarnApplication {
  private YarnApplication() {}

  /**
   * Tells YARN that this attempt is the last, and how it ended. Left to Spark, every failure would
   * be tried again, and a success would have no message. Call it once the context has stopped.
   *
   * @param message becomes the application's diagnostics, which spark-submit logs
   */
  public static void end(boolean succeeded, String message) {
    YarnConfiguration settings = new YarnConfiguration();
    SparkSettings.forHadoop().forEach(settings::set);
    try (AMRMClient<?> manager = AMRMClient.createAMRMClient()) {
      manager.init(settings);
      manager.start();
      manager.unregisterApplicationMaster(
          succeeded ? FinalApplicationStatus.SUCCEEDED : FinalApplicationStatus.FAILED,
          message,
          null);
    } catch (IOException | YarnException | RuntimeException e) {
      LoggerFactory.getLogger(YarnApplication.class)
          .warn("YARN was not told how the command ended: {}", e.toString());
    }
  }
}
