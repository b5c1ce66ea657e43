/** Paths and Hadoop URIs, and result folders that are locked and written whole. */
@NullMarked
package dev.espalier.store;

import org.jspecify.annotations.NullMarked;
