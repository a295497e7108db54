package org.troupe.emulator.internal.cluster.transport;

import org.troupe.emulator.internal.failure.RunFailure;

/** Waits where the caller cannot declare an interrupt, which then ends the run. */
public final class BlockingCalls {
  /** A wait with a result. */
  @FunctionalInterface
  public interface ForValue<T> {
    T get() throws InterruptedException;
  }

  /** A wait without one. */
  @FunctionalInterface
  public interface ForEnd {
    void run() throws InterruptedException;
  }

  private BlockingCalls() {}

  public static <T> T on(ForValue<T> wait) {
    try {
      return wait.get();
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  public static void until(ForEnd wait) {
    try {
      wait.run();
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  private static RunFailure interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new RunFailure("interrupted while waiting for another JVM", cause);
  }

  /** A thread that does not keep the JVM alive. */
  public static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
