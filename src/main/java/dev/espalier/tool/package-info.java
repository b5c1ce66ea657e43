/** What every command shares: its life cycle, its result folder and the base of its page. */
@NullMarked
package dev.espalier.tool;

import org.jspecify.annotations.NullMarked;
