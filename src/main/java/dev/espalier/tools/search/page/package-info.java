/** A search's report. */
@NullMarked
package dev.espalier.tools.search.page;

import org.jspecify.annotations.NullMarked;
