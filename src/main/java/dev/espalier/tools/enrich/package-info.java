/** Tests a stored result's genes against gene sets. */
@NullMarked
package dev.espalier.tools.enrich;

import org.jspecify.annotations.NullMarked;
