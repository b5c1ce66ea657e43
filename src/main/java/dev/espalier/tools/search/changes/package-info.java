/** What changed between two results, and why. */
@NullMarked
package dev.espalier.tools.search.changes;

import org.jspecify.annotations.NullMarked;
