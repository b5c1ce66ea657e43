package dev.espalier.solver.exact;

import dev.espalier.base.Hashing;

/**
 * A cache of the exact pass's states, for searches in which many derivations give one result: an
 * ambiguous grammar, or {@code Distinct.VERTICES} in a dense network. A state is known by a 128-bit
 * fingerprint. Forgetting one costs only time.
 */
final class SeenStates {

  private static final int SLOT_LENGTH = 3;
  private static final long HIGH_SALT = 0x243F6A8885A308D3L;
  private static final long LOW_SALT = 0x13198A2E03707344L;

  /** A slot is the two halves of a fingerprint and the least regret it was reached with. */
  private final long[] slots;

  private final int mask;

  private long high;
  private long low;

  SeenStates(int slotCount) {
    slots = new long[slotCount * SLOT_LENGTH];
    mask = slotCount - 1;
  }

  void begin(int first) {
    high = Hashing.draw(~HIGH_SALT, first);
    low = Hashing.draw(~LOW_SALT, first);
  }

  void addInOrder(int item) {
    high = Hashing.draw(high, item);
    low = Hashing.draw(low, item);
  }

  void addToSet(long item) {
    high += Hashing.draw(HIGH_SALT, item);
    low += Hashing.draw(LOW_SALT, item);
  }

  /** Whether the state was reached before with no more regret. If not, it has been now. */
  boolean wasReached(long regret) {
    int slot = (int) (low & mask) * SLOT_LENGTH;
    if (slots[slot] == high && slots[slot + 1] == low && slots[slot + 2] <= regret) {
      return true;
    }
    slots[slot] = high;
    slots[slot + 1] = low;
    slots[slot + 2] = regret;
    return false;
  }
}
