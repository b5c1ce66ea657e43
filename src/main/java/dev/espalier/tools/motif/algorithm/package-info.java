/** The best matches of a small graph with typed edges, without I/O. */
@NullMarked
package dev.espalier.tools.motif.algorithm;

import org.jspecify.annotations.NullMarked;
