/** Upper bounds on the scores of trees, from letting a vertex repeat. */
@NullMarked
package dev.espalier.solver.bounds;

import org.jspecify.annotations.NullMarked;
