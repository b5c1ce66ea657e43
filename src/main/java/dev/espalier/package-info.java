/**
 * Espalier's public API. Each command has an {@link dev.espalier.Operation}, such as {@link
 * dev.espalier.TreeSearch.Builder} or {@link dev.espalier.Screen}. Every other package is internal,
 * and may change in any release.
 *
 * <p>A method that takes a {@code Path} has a twin that takes a string, which is a path or a Hadoop
 * URI such as {@code hdfs:///data/network.tsv}. A method named {@code add...} may be called any
 * number of times.
 */
@NullMarked
package dev.espalier;

import org.jspecify.annotations.NullMarked;
