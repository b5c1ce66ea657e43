/** Recognizes network files, and makes one network of them. */
@NullMarked
package dev.espalier.read.networks;

import org.jspecify.annotations.NullMarked;
