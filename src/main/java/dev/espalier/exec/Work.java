package dev.espalier.exec;

import java.io.Serializable;

/**
 * Many independent pieces of work, such as whole searches, with the data that they share. It
 * travels to executors by Java's own serialization, once, so it may hold records and immutable
 * lists. Several threads call one instance at a time.
 *
 * @param <R> what a piece gives, which must be serializable too
 */
public interface Work<R> extends Serializable {
  int count();

  /** A pure function of the index, so that retries and partitioning cannot change a result. */
  R run(int index);
}
