/** The exact pass: branch and bound over a forest. */
@NullMarked
package dev.espalier.solver.exact;

import org.jspecify.annotations.NullMarked;
