/** Binds flags to the builders of the public API, and prints what they return. */
@NullMarked
package dev.espalier.cli;

import org.jspecify.annotations.NullMarked;
