/** The files of the similarity index: its networks, its folder and its results. */
@NullMarked
package dev.espalier.tools.index;

import org.jspecify.annotations.NullMarked;
