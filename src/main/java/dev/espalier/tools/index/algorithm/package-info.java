/**
 * Similarity search over many networks, after RINQ (Gülsoy and Kahveci, Bioinformatics 27(13),
 * 2011). No I/O.
 */
@NullMarked
package dev.espalier.tools.index.algorithm;

import org.jspecify.annotations.NullMarked;
