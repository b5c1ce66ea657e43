/** Repeats a search on shuffled labels or perturbed inputs, as pieces of work for the engine. */
@NullMarked
package dev.espalier.tools.search.repeats;

import org.jspecify.annotations.NullMarked;
