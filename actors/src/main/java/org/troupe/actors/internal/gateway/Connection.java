package org.troupe.actors.internal.gateway;

import org.troupe.actors.internal.packet.ToConnection;
import org.troupe.actors.internal.packet.ToGateway;
import org.troupe.actors.internal.runtime.Observation;
import org.troupe.actors.internal.runtime.Port;
import org.troupe.actors.internal.runtime.RunContext;
import org.troupe.monitoring.internal.counters.Count;
import org.troupe.monitoring.internal.counters.DropCause;

/** One application's connection, from its opening to its end: the way to it and to its gateway. */
record Connection(
    int number,
    int slot,
    ToConnection.Client client,
    GatewayPlan plan,
    RunContext context,
    Port port) {
  /** Returns false if the frame is dropped, because the application has too much unread. */
  boolean send(byte[] frame) {
    boolean sent = client.send(frame);
    if (sent) {
      capture(frame, false);
    } else {
      countDrop(DropCause.QUEUE_FULL);
    }
    return sent;
  }

  void capture(byte[] frame, boolean fromApplication) {
    if (plan.captured()) {
      port.report(
          new Observation.Captured(port.now(), plan.node(), number, fromApplication, frame));
    }
  }

  void tellGateway(ToGateway message) {
    port.tell(plan.node(), message);
  }

  void countDrop(DropCause cause) {
    port.tally().counts(port.measuring()).addDrop(cause);
  }

  void changeLevel(Count level, int change) {
    port.tally().counts(false).add(level, change);
  }

  void log(String event) {
    port.report(
        new Observation.GatewayEvent(
            port.now(), plan.node(), "connection " + number + " " + event));
  }
}
