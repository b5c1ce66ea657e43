/** Errors, hashing, scores as numbers and as text, words for messages, and the version. */
@NullMarked
package dev.espalier.base;

import org.jspecify.annotations.NullMarked;
