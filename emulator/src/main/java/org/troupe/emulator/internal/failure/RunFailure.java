package org.troupe.emulator.internal.failure;

import org.jspecify.annotations.Nullable;

/** A run cannot go on, for a reason that its message tells in full. */
public final class RunFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RunFailure(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
