package org.troupe.emulator.internal.run.driver;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.troupe.scenarios.internal.fault.Fault;

/** What other threads may do to a run. It takes effect after the present step of the engine. */
public final class RunControl {
  private final Queue<Fault> injected = new ConcurrentLinkedQueue<>();
  private final Queue<Fault> accepted = new ConcurrentLinkedQueue<>();
  private volatile boolean stopped;

  /** Ends the run with the results so far. */
  public void stop() {
    stopped = true;
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Adds a fault. One whose time has passed happens at once. */
  public void inject(Fault fault) {
    injected.add(fault);
  }

  /** The injected faults that the run has taken, with the times at which they really happen. */
  public List<Fault> liveFaults() {
    return List.copyOf(accepted);
  }

  void takeFaults(long now, Consumer<Fault> script) {
    for (Fault fault = injected.poll(); fault != null; fault = injected.poll()) {
      long at = Math.max(now, fault.at());
      Fault timed =
          new Fault(at, fault.duration(), fault.target(), fault.restore(), fault.origin());
      accepted.add(timed);
      script.accept(timed);
    }
  }
}
