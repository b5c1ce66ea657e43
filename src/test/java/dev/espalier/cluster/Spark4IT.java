package dev.espalier.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** The archive's own Spark: deploy modes, refusals and lost machines. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class Spark4IT extends OnCluster {
  @Override
  String chooseSpark() {
    return "4\\.";
  }

  @Test
  void aSecondStartFindsTheRunningCluster() throws Exception {
    assertThat(installation.startCluster()).isEqualTo(master);
  }

  @Test
  void theLauncherReachesTheCluster() throws Exception {
    Job job = installation.espalier(searches.command(Searches.EXACT, "--master", master));

    assertThat(job.assertDone().out()).isEqualTo(searches.tableOnThreads(Searches.EXACT));
    assertThat(job.err()).contains("It ran on Spark");
  }

  @Test
  void anExecutorWithTooLittleHeapIsNamedBeforeAnyWork() throws Exception {
    List<Executor> earlier = Executor.all(installation);
    installation.variables.put("SPARK_EXECUTOR_MEMORY", "600m");
    Job job =
        installation.submit(
            List.of("--master", master),
            searches.command(Searches.COLORINGS, "--task-memory", "800"));
    installation.variables.remove("SPARK_EXECUTOR_MEMORY");
    job.assertRefused("on 127.0.0.1", "600 MB", "1 task slot", "spark.executor.memory");

    for (Executor executor : Executor.since(earlier, installation)) {
      assertThat(executor.tasksFinished()).isZero();
    }
  }

  @Test
  void aDriverOnTheClusterReadsAndWritesUris() throws Exception {
    Path out = searches.newFolder();
    Job job = submitDriver(searches.command(Searches.EXACT, "--out", "file:" + out));

    assertThat(job.assertEnds(0, "Found:", "finished").out()).isEmpty();
    searches.assertSameAsOnThreads(Searches.EXACT, out);
  }

  @Test
  void theFailureOfADriverOnTheClusterIsReported() throws Exception {
    submitDriver(searches.command("-m 501", "--out", "file:" + searches.newFolder()))
        .assertEnds(1, "-m is 501", "ended as FAILED");
  }

  @Test
  void losingAnExecutorChangesNothing() throws Exception {
    searchAndKill(false);
  }

  @Test
  @Order(Integer.MAX_VALUE) // It leaves one worker.
  void losingAWorkerChangesNothing() throws Exception {
    searchAndKill(true);
  }

  private Job submitDriver(List<String> command) throws Exception {
    return installation.submit(List.of("--master", master, "--deploy-mode", "cluster"), command);
  }

  private void searchAndKill(boolean withWorker) throws Exception {
    List<Executor> earlier = Executor.all(installation);
    List<String> spark = waitingForBoth();
    spark.add("--driver-java-options=-Despalier.log=info");
    Path out = searches.newFolder();
    Job job =
        installation.submit(spark, searches.command(Searches.COLORINGS, "--out", out.toString()));

    job.await("two executors", () -> Executor.since(earlier, installation).size() == 2);
    List<Executor> both = Executor.since(earlier, installation);
    Executor victim = both.get(0);
    job.await("mid-run", () -> victim.tasksFinished() + both.get(1).tasksFinished() >= 8);
    job.await("a task on the victim", () -> victim.isInATask() && freezeInATask(victim));
    ProcessHandle process = victim.process();
    if (withWorker) {
      assertThat(victim.worker().destroyForcibly()).isTrue();
    }
    assertThat(process.destroyForcibly()).isTrue();

    assertThat(job.assertEnds(0, "Lost executor").err())
        .containsPattern("Lost task|while it was being computed, its executor exited");
    searches.assertSameAsOnThreads(Searches.COLORINGS, out);
  }

  /** A frozen task cannot end, so neither can the search before the kill lands. */
  private boolean freezeInATask(Executor executor) throws Exception {
    signal("STOP", executor);
    if (executor.isInATask()) {
      return true;
    }
    signal("CONT", executor);
    return false;
  }

  private void signal(String name, Executor executor) throws Exception {
    installation.run("kill", List.of("-s", name, executor.process().pid())).assertDone();
  }
}
