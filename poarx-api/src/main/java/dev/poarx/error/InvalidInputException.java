package dev.poarx.error;

/** Data, a specification, an option, a plug-in or a file that cannot be used as given. */
public final class InvalidInputException extends PoarxException {
  private static final long serialVersionUID = 1;

  /** Creates the exception; the message names the cause and the remedy. */
  public InvalidInputException(String message) {
    super(message, null);
  }

  /** Creates the exception with the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
