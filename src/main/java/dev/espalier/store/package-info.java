/** Paths and Hadoop URIs, locks, result folders, the run record and checkpoints. */
@NullMarked
package dev.espalier.store;

import org.jspecify.annotations.NullMarked;
