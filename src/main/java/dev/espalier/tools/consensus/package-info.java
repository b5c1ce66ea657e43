/** The command {@code consensus}: many complexes, each aligned by its spanning trees. */
@NullMarked
package dev.espalier.tools.consensus;

import org.jspecify.annotations.NullMarked;
