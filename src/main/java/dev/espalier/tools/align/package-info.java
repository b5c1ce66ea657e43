/** The command {@code align}: a known pathway or complex in another network. */
@NullMarked
package dev.espalier.tools.align;

import org.jspecify.annotations.NullMarked;
