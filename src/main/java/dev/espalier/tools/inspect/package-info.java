/** The command {@code inspect}: what is read from a file. */
@NullMarked
package dev.espalier.tools.inspect;

import org.jspecify.annotations.NullMarked;
