/** The command {@code learn}: scores fitted to known pathways. */
@NullMarked
package dev.espalier.tools.learn;

import org.jspecify.annotations.NullMarked;
