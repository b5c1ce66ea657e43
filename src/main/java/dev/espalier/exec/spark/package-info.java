/** All that touches Spark's context, so that a run on threads loads none of it. */
@NullMarked
package dev.espalier.exec.spark;

import org.jspecify.annotations.NullMarked;
