package dev.poarx.group;

import java.util.Optional;

/**
 * One group's value, or why it has none. Only poarx implements this interface.
 *
 * @param <T> what a group that succeeds gives
 */
public interface GroupResult<T> {
  /** The group's key. */
  String key();

  /** Whether there is a value. A fit that did not converge is one. */
  boolean isOk();

  /**
   * The value.
   *
   * @throws IllegalStateException if the group failed
   */
  T value();

  /** Why the group failed, written for the end user; empty if it did not. */
  String message();

  /** What was thrown, if the group failed. */
  Optional<Throwable> failure();
}
