/** Lists of names, their translation, and their near misses. */
@NullMarked
package dev.espalier.read.names;

import org.jspecify.annotations.NullMarked;
