/** The command {@code grammar}: what a grammar accepts, and what may not be meant. */
@NullMarked
package dev.espalier.tools.grammar;

import org.jspecify.annotations.NullMarked;
