/** Bounds, the exact pass, color coding and the k-best list. Pure: no I/O and no Spark. */
@NullMarked
package dev.espalier.solver;

import org.jspecify.annotations.NullMarked;
