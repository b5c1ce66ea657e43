/** Color coding on a forest, and the chance that it misses a tree. */
@NullMarked
package dev.espalier.solver.color;

import org.jspecify.annotations.NullMarked;
