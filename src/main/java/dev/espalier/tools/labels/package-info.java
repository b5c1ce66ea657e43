/** Label tables made from the results of experiments. */
@NullMarked
package dev.espalier.tools.labels;

import org.jspecify.annotations.NullMarked;
