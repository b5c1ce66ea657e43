/** The command {@code motif}: its query file, result folder and page. */
@NullMarked
package dev.espalier.tools.motif;

import org.jspecify.annotations.NullMarked;
