/** What a search is asked, and the inputs that it has read. */
@NullMarked
package dev.espalier.tools.search.request;

import org.jspecify.annotations.NullMarked;
