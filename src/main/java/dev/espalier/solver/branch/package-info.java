/**
 * The exact method for large trees: branch and bound on the graph of (vertex, rule) pairs, with
 * connectivity bounds by dual ascent.
 */
@NullMarked
package dev.espalier.solver.branch;

import org.jspecify.annotations.NullMarked;
