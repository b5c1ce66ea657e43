/** A result's trees as a network for other programs. */
@NullMarked
package dev.espalier.tools.export;

import org.jspecify.annotations.NullMarked;
