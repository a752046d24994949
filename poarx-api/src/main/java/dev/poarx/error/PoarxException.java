package dev.poarx.error;

import org.jspecify.annotations.Nullable;

/** A failure that poarx can explain. The message is written for the end user. */
public abstract class PoarxException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PoarxException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
