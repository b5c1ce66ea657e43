/** What a search is asked, its trees and its k-best list. No package below does I/O. */
@NullMarked
package dev.espalier.solver;

import org.jspecify.annotations.NullMarked;
