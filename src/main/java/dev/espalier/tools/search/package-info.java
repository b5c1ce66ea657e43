/** The command {@code search}: its job, the reuse of results, and the permutations. */
@NullMarked
package dev.espalier.tools.search;

import org.jspecify.annotations.NullMarked;
