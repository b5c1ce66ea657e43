package dev.espalier.tools.search;

import dev.espalier.SearchListener;
import dev.espalier.solver.plan.Checkpoint;
import dev.espalier.solver.plan.Checkpointing;
import dev.espalier.store.CheckpointStore;
import java.time.Duration;
import java.util.Optional;

/**
 * Supervises a search for a job: the listener may stop it, and the result folder, if there is one,
 * keeps its checkpoints.
 */
record CheckpointKeeper(
    SearchListener listener,
    Optional<CheckpointStore> store,
    Optional<Checkpoint> resumeFrom,
    Duration interval)
    implements Checkpointing {
  @Override
  public void keep(Checkpoint checkpoint) {
    store.ifPresent(folder -> folder.save(checkpoint));
  }

  @Override
  public boolean wantsStop() {
    return listener.wantsStop();
  }
}
