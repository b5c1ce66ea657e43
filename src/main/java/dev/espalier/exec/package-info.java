/** Runs pure tasks and merges their results, on threads or on Spark. It knows nothing of trees. */
@NullMarked
package dev.espalier.exec;

import org.jspecify.annotations.NullMarked;
