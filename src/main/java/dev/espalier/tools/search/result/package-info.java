/** A search's result, and its files as they are written and read back. */
@NullMarked
package dev.espalier.tools.search.result;

import org.jspecify.annotations.NullMarked;
