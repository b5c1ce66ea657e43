/** Aligning a small query graph to a network, after QNet. No I/O. */
@NullMarked
package dev.espalier.tools.align.algorithm;

import org.jspecify.annotations.NullMarked;
