/** Any input as bytes, lines or cells, however it was packed, encoded or saved. */
@NullMarked
package dev.espalier.read.table;

import org.jspecify.annotations.NullMarked;
