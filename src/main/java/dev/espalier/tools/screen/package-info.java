/** The command {@code screen}: every hit list against every gene set. */
@NullMarked
package dev.espalier.tools.screen;

import org.jspecify.annotations.NullMarked;
