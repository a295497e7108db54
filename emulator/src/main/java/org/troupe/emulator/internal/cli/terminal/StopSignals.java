package org.troupe.emulator.internal.cli.terminal;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/**
 * While open, turns the first Ctrl-C or SIGTERM into a request to stop, and a second into the end.
 * A shutdown hook would not do: it runs in a JVM that can no longer start drawing a report.
 */
public final class StopSignals implements AutoCloseable {
  private static final int SIGINT = 2;
  private static final int SIGTERM = 15;

  /** A shell's exit status for a program that a signal ended is this plus the signal's number. */
  private static final int BY_SIGNAL = 128;

  private final Runnable stop;
  private final CountDownLatch signalled = new CountDownLatch(1);
  private final List<Restoration> restorations = new ArrayList<>();
  private volatile int status;

  private interface Restoration {
    void run() throws ReflectiveOperationException;
  }

  public StopSignals(Runnable stop) {
    this.stop = stop;
    trap("INT", SIGINT);
    trap("TERM", SIGTERM);
  }

  // sun.misc.Signal is kept for this purpose (JEP 260), but naming it draws a compiler warning that
  // cannot be turned off.
  private void trap(String name, int number) {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Method handle = signalType.getMethod("handle", signalType, handlerType);
      Runnable action = () -> onSignal(number);
      Object signal = signalType.getConstructor(String.class).newInstance(name);
      Object previous = handle.invoke(null, signal, handler(handlerType, action));
      restorations.add(() -> handle.invoke(null, signal, previous));
    } catch (ReflectiveOperationException e) {
      // Under -Xrs the JVM gives no signals out; they then end the process, as they always do.
      return;
    }
  }

  private static Object handler(Class<?> type, Runnable action) {
    return Proxy.newProxyInstance(
        StopSignals.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (method.getDeclaringClass() != type) {
            return method.invoke(action, arguments);
          }
          action.run();
          return null;
        });
  }

  private synchronized void onSignal(int number) {
    if (status != 0) {
      Runtime.getRuntime().halt(BY_SIGNAL + number);
    }
    status = BY_SIGNAL + number;
    stop.run();
    signalled.countDown();
  }

  /** The exit status that tells of the signal; 0 if none came. */
  public int status() {
    return status;
  }

  /** Waits for a signal, at most this long. */
  public void await(long nanos) throws InterruptedException {
    var unused = signalled.await(nanos, TimeUnit.NANOSECONDS);
  }

  @Override
  public void close() {
    try {
      for (Restoration restoration : restorations) {
        restoration.run();
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a signal's handler could not be put back", e);
    }
  }
}
