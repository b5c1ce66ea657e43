package dev.espalier.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.espalier.base.InputException;
import dev.espalier.testing.Deadline;
import dev.espalier.testing.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderLockTest {
  private static final String THIS_PROCESS = "process " + ProcessHandle.current().pid() + " on ";
  private static final Duration FAST = Duration.ofMillis(8);

  @TempDir Path folder;

  /** Says whether it got the folder, and holds it until its input ends. */
  static final class OtherRun {
    public static void main(String[] args) throws IOException {
      try (ResultFolder held = ResultFolder.prepare(Location.of(args[0]), List.of())) {
        System.out.println("holding " + held.location());
        System.in.readAllBytes();
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @Test
  void aLivingHolderIsNamedAndAKilledOneBlocksNothing() throws Exception {
    Process other = startOtherRun();
    try {
      assertThat(firstLine(other)).startsWith("holding");
      assertThatThrownBy(() -> ResultFolder.prepare(Location.of(folder), List.of()))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(folder.toString(), "process " + other.pid() + " on ", "--out");
    } finally {
      Deadline.await(other, "its end", other.destroyForcibly()::waitFor);
    }
    assertThat(folder.resolve(SystemLock.FILE_NAME)).exists();

    ResultFolder.prepare(Location.of(folder), List.of()).close();

    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSecondRunInThisJvmIsRefusedAndLeavesTheLockIntact(@TempDir Path elsewhere)
      throws Exception {
    Path link = Files.createSymbolicLink(elsewhere.resolve("link"), folder);
    try (ResultFolder first = ResultFolder.prepare(Location.of(folder), List.of())) {
      assertThatThrownBy(() -> ResultFolder.prepare(Location.of(link), List.of()))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(THIS_PROCESS);

      Process other = startOtherRun();
      other.getOutputStream().close();
      assertThat(firstLine(other)).contains("Another run", THIS_PROCESS);
      first.verifyLock();
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aHeartbeatKeepsOthersOut() throws IOException {
    FolderLock first = HeartbeatLock.take(Location.of(folder), FAST);

    assertThatThrownBy(() -> HeartbeatLock.take(Location.of(folder), HeartbeatLock.BEAT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(THIS_PROCESS);

    first.verify();
    first.release();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDiskWithoutLocksGetsAHeartbeat() throws IOException {
    SystemLock.Locking none =
        channel -> {
          throw new IOException("Function not implemented");
        };
    FolderLock first = FolderLock.take(Location.of(folder), none);

    assertThatThrownBy(() -> FolderLock.take(Location.of(folder), none))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(THIS_PROCESS);
    first.verify();
    first.release();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aSilentHolderLosesTheFolderAndIsTold() throws Exception {
    FolderLock stalled = HeartbeatLock.take(Location.of(folder), Duration.ofDays(1));

    FolderLock next = HeartbeatLock.take(Location.of(folder), FAST);

    assertThatThrownBy(stalled::verify).hasMessageContaining("taken over");
    stalled.release();
    next.verify();
    next.release();
    assertThat(folder).isEmptyDirectory();
  }

  private Process startOtherRun() throws IOException {
    return Invocation.java(List.of(), OtherRun.class, folder).redirectErrorStream(true).start();
  }

  private static String firstLine(Process other) throws Exception {
    return Deadline.await(other, "its first line", other.inputReader()::readLine);
  }
}
