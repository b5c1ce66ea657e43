/** The command {@code report}: any result folder's page, written anew. */
@NullMarked
package dev.espalier.tools.report;

import org.jspecify.annotations.NullMarked;
