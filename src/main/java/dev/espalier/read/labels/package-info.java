/** Readers of labels, gene sets and differential expression. */
@NullMarked
package dev.espalier.read.labels;

import org.jspecify.annotations.NullMarked;
