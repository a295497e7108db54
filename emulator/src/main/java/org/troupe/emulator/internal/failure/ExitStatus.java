package org.troupe.emulator.internal.failure;

/** What a command returns to the shell, unless it succeeds. */
public final class ExitStatus {
  public static final int FAILED = 1;
  public static final int BAD_INPUT = 2;

  private ExitStatus() {}
}
