/** A directed pathway, whose vertices may stand for several genes. */
@NullMarked
package dev.espalier.network.pathway;

import org.jspecify.annotations.NullMarked;
