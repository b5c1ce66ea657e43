/** The formats of network files, each with its codec, and the merging of files into one network. */
@NullMarked
package dev.espalier.read.networks;

import org.jspecify.annotations.NullMarked;
