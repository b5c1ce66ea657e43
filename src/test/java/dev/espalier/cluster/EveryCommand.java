package dev.espalier.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.espalier.cli.Main;
import dev.espalier.exec.Placement;
import dev.espalier.exec.spark.SparkLease;
import dev.espalier.solver.plan.Strategy;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Runs each command that uses the engine on the samples, on threads and then on the master in its
 * argument. One Spark context serves them all, which spares a start for each. It prints the
 * commands that sent jobs to Spark and gave the same table.
 */
final class EveryCommand {
  private static final String HUMAN = "data-samples/interferon-network.tsv";
  private static final String IN_FLY =
      " --source-network "
          + HUMAN
          + " --network data-samples/align/fly-network.tsv --similarity data-samples/align/human-fly.tsv";

  /** HERE stands for the engine's name, so that neither finds what the other has stored. */
  static final List<String> COMMANDS =
      List.of(
          "search --network "
              + HUMAN
              + " --labels data-samples/interferon-labels.tsv --grammar cascade -m 5 -k 5 --permutations 9",
          "screen --network "
              + HUMAN
              + " --sets data-samples/interferon-sets.gmt --hits data-samples/virus-targets.tsv --permutations 99",
          "align --query data-samples/align/jak-stat.sif --plan color"
              + IN_FLY.substring(IN_FLY.indexOf(" --network")),
          "align --query data-samples/align/feedback-genes.txt" + IN_FLY,
          "consensus --complexes data-samples/align/human-modules.gmt --sets data-samples/align/fly-functions.gmt"
              + IN_FLY,
          "pathways --query data-samples/pathways-query.sif --pathways data-samples/pathways --cache cache-HERE",
          "index build --networks data-samples/index/networks --similarity data-samples/index/orthologs.tsv --directed --references 3 --out index-HERE",
          "index query --index index-HERE --query data-samples/index/queries --min-share 0.5 --bound paper");

  private EveryCommand() {}

  public static void main(String[] args) {
    List<String> onThreads = new ArrayList<>();
    for (String command : COMMANDS) {
      onThreads.add(table(command, "threads", ""));
    }
    Placement cluster = new Placement(Optional.of(args[0]), OptionalInt.empty());
    try (SparkLease lease = SparkLease.open(cluster.master(), Strategy.DEFAULT_TASK_MEGABYTES)) {
      for (int i = 0; i < COMMANDS.size(); i++) {
        int rdds = lease.context().sc().newRddId();
        String onSpark = table(COMMANDS.get(i), "spark", " --partitions 2 --master " + args[0]);
        if (onSpark.equals(onThreads.get(i)) && lease.context().sc().newRddId() > rdds + 1) {
          System.out.println(COMMANDS.get(i));
        }
      }
    }
  }

  private static String table(String command, String engine, String flags) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    int status = Main.run((command.replace("HERE", engine) + flags).split(" "), out, System.err);
    if (status != 0 || out.toString(UTF_8).lines().count() < 2) {
      throw new IllegalStateException(command + " gave no table on " + engine);
    }
    return out.toString(UTF_8);
  }
}
