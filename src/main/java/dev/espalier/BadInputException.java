package dev.espalier;

import dev.espalier.base.InputException;

/**
 * A fault that the caller can mend: a wrong option, a bad file, or a search past a limit. The
 * message names the place, the cause and the remedy, and calls options by their command-line flags.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BadInputException(InputException cause) {
    super(cause.getMessage(), cause);
  }
}
