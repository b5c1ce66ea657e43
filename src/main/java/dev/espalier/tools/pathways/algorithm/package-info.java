/**
 * Hierarchical queries over small directed pathways: QSEA (Judeh, Nguyen and Zhu). Nothing here
 * touches a file.
 */
@NullMarked
package dev.espalier.tools.pathways.algorithm;

import org.jspecify.annotations.NullMarked;
