/** Bounded cursors over a user's XML and JSON, and pathway diagrams in KGML and GPML. */
@NullMarked
package dev.espalier.read.markup;

import org.jspecify.annotations.NullMarked;
