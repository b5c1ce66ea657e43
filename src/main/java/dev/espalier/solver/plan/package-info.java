/** Plans a search as rounds of pure tasks, and runs them on threads or on Spark. */
@NullMarked
package dev.espalier.solver.plan;

import org.jspecify.annotations.NullMarked;
