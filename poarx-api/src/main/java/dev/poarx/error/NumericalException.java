package dev.poarx.error;

/** A value that could not be computed to the promised accuracy. */
public final class NumericalException extends PoarxException {
  private static final long serialVersionUID = 1;

  /** Creates the exception; the message says what failed, and at which values. */
  public NumericalException(String message) {
    super(message, null);
  }

  /** Creates the exception with the failure behind it. */
  public NumericalException(String message, Throwable cause) {
    super(message, cause);
  }
}
