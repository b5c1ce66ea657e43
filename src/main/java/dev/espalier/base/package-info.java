/** What is said when a user's file or option is wrong. */
@NullMarked
package dev.espalier.base;

import org.jspecify.annotations.NullMarked;
