package dev.espalier.base;

/**
 * A fault that the user can mend: a wrong option, a bad file, or a search past a limit. The message
 * is shown as it is, so it names the place, the cause and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
