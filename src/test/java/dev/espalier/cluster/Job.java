package dev.espalier.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.espalier.testing.Deadline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A process that has been started, and the files that take its output. */
record Job(Process process, Path outFile, Path errFile) {
  static Job start(ProcessBuilder builder, Path folder) throws IOException {
    Path out = Files.createTempFile(folder, "job", ".out");
    Path err = Files.createTempFile(folder, "job", ".err");
    return new Job(
        builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
  }

  String out() throws IOException {
    return Files.readString(outFile);
  }

  String err() throws IOException {
    return Files.readString(errFile);
  }

  Job assertDone() throws Exception {
    return assertEnds(0);
  }

  /** Waits for the end, and checks the exit status and that standard error has those words. */
  Job assertEnds(int status, String... words) throws Exception {
    if (!process.waitFor(Deadline.LIMIT.toNanos(), TimeUnit.NANOSECONDS)) {
      giveUp("its end");
    }
    assertThat(process.exitValue()).as("%s%s", out(), err()).isEqualTo(status);
    for (String word : words) {
      assertThat(err()).contains(word);
    }
    return this;
  }

  void assertRefused(String... words) throws Exception {
    assertEnds(2, words);
    assertThat(out()).isEmpty();
    assertThat(err()).doesNotContain("\tat ", "Exception");
  }

  /** Waits for something that must happen while the job runs. */
  void await(String what, Callable<Boolean> happened) throws Exception {
    long start = System.nanoTime();
    while (!happened.call()) {
      if (!process.isAlive() || System.nanoTime() - start > Deadline.LIMIT.toNanos()) {
        giveUp(what);
      }
      Thread.sleep(20);
    }
  }

  private void giveUp(String what) throws IOException {
    Deadline.kill(process);
    throw new AssertionError("The job never reached " + what + ":\n" + err());
  }
}
