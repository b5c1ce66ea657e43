package dev.espalier.cluster;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.yarn.conf.YarnConfiguration;
import org.apache.hadoop.yarn.server.MiniYARNCluster;

/**
 * Hadoop's own YARN, with one node, on the loopback address. It writes a client's yarn-site.xml
 * into the folder in its argument, says "ready", and runs until its input ends.
 */
final class LoopbackYarn {
  private LoopbackYarn() {}

  public static void main(String[] args) throws Exception {
    Path folder = Path.of(args[0]);
    YarnConfiguration settings = new YarnConfiguration();
    for (String manager : List.of("resourcemanager", "nodemanager")) {
      settings.set("yarn." + manager + ".hostname", "127.0.0.1");
      settings.set("yarn." + manager + ".bind-host", "127.0.0.1");
    }
    for (String check :
        List.of(
            "disk-health-checker.enable",
            "pmem-check-enabled",
            "vmem-check-enabled",
            "container-monitor.enabled")) {
      settings.setBoolean("yarn.nodemanager." + check, false);
    }
    settings.setInt("yarn.minicluster.yarn.nodemanager.resource.memory-mb", 8192);
    settings.setInt("yarn.resourcemanager.nodemanagers.heartbeat-interval-ms", 200);
    settings.set("yarn.scheduler.capacity.root.queues", "default");
    settings.set("yarn.scheduler.capacity.root.default.capacity", "100");
    settings.set("yarn.scheduler.capacity.maximum-am-resource-percent", "1");
    try (MiniYARNCluster cluster = new MiniYARNCluster("yarn", 1, 1, 1)) {
      cluster.init(settings);
      cluster.start();
      while (cluster.getConfig().get(YarnConfiguration.RM_ADDRESS).endsWith(":0")
          || !cluster.waitForNodeManagersToConnect(100)) {
        Thread.sleep(100);
      }
      Configuration site = new Configuration(false);
      for (String address :
          List.of(YarnConfiguration.RM_ADDRESS, YarnConfiguration.RM_SCHEDULER_ADDRESS)) {
        site.set(address, cluster.getConfig().get(address).replaceFirst(".*:", "127.0.0.1:"));
      }
      try (OutputStream out = Files.newOutputStream(folder.resolve("yarn-site.xml"))) {
        site.writeXml(out);
      }
      System.out.println("ready");
      System.in.readAllBytes();
    }
  }
}
