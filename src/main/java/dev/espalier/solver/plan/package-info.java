/** All of a search's policy: which stage runs next, and for how long. */
@NullMarked
package dev.espalier.solver.plan;

import org.jspecify.annotations.NullMarked;
