/** The kinds of rows in the downloads of interaction databases. */
@NullMarked
package dev.espalier.read.databases;

import org.jspecify.annotations.NullMarked;
