/** Grammars from a file, from text or by a built-in name. */
@NullMarked
package dev.espalier.read.grammars;

import org.jspecify.annotations.NullMarked;
