/** Collections of pathways: their folders, the preprocessed file, queries and results. */
@NullMarked
package dev.espalier.tools.pathways;

import org.jspecify.annotations.NullMarked;
