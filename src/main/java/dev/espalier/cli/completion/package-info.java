/** Completion for bash and zsh, which the build writes from the flags of the commands. */
@NullMarked
package dev.espalier.cli.completion;

import org.jspecify.annotations.NullMarked;
