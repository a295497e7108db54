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

  public static <T> T get(ForValue<T> wait) {
    try {
      return wait.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("interrupted while waiting for another JVM", e);
    }
  }

  public static void run(ForEnd wait) {
    get(
        () -> {
          wait.run();
          return true;
        });
  }

  /** A thread that does not keep the JVM alive. */
  public static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }
}
