/** The derivations that may still reach the threshold, and the prices that prune them. */
@NullMarked
package dev.espalier.solver.forest;

import org.jspecify.annotations.NullMarked;
