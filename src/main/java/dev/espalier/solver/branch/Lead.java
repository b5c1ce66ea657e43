package dev.espalier.solver.branch;

import dev.espalier.base.Fixed;
import java.util.List;

/**
 * What a search can take from one with fewer quotas.
 *
 * @param ceiling no tree scores more, in fixed point
 * @param prices the fee, and then the prices of the first quotas, in billionths; empty if none are
 *     known
 */
public record Lead(long ceiling, List<Long> prices) {
  public static final Lead NONE = new Lead(Fixed.BEYOND, List.of());
}
